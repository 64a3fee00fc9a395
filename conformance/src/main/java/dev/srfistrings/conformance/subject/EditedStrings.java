package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Str;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Makes strings that are rich in line ends and wide characters out of any one, by edits that depend on it alone. */
final class EditedStrings {
    /** Its period is odd and it is long, so that some CRLF lies across the edge of a chunk of nearly any size. */
    private static final String PAGE = "\r\n\r\n\r\n😀\r\n\r\né\r\n\r".repeat(110);

    private static final List<String> INSERTIONS = List.of("\r", "\n", "\r\n", "\n\r", "x", "中😀", "");
    private static final int EDITS = 6;

    private EditedStrings() {}

    /** Gives each string to {@code check} with the characters that it must have. */
    static void forEach(Backend backend, Textual string, BiConsumer<Textual, int[]> check) {
        Str model = Str.of(IntStream.range(0, string.length()).map(string::ref).toArray());
        check.accept(string, model.toArray());
        Random random = new Random(model.toString().hashCode());
        model = model.plus(Str.of(PAGE.codePoints().toArray()));
        Text original = backend.text(model.toString());
        int[] originalChars = model.toArray();
        check.accept(original, originalChars);
        MutableText edited;
        try {
            edited = backend.mutable(original);
        } catch (UnsupportedOperationException onlyTexts) {
            return;
        }
        for (int edit = 0; edit < EDITS; edit++) {
            String inserted = INSERTIONS.get(random.nextInt(INSERTIONS.size()));
            int start = random.nextInt(model.length() + 1);
            int end = Math.min(model.length(), start + random.nextInt(3));
            edited.replace(start, end, backend.text(inserted));
            model = model.splice(start, end, Str.of(inserted.codePoints().toArray()));
            check.accept(edited, model.toArray());
        }
        check.accept(edited.toText(), model.toArray());
        check.accept(original, originalChars);
    }
}
