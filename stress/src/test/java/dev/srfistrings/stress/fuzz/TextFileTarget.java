package dev.srfistrings.stress.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Any file is refused with a cause or read without loss, and any text that is saved with a mark is read back. */
public final class TextFileTarget {
    private static final Path FILE = Path.of("input");
    private static final String MARK = "\uFEFF";
    private static final List<Charset> UNICODE = charsets("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    private static final List<Charset> STATED = charsets("UTF-8", "UTF-16", "UTF-32", "windows-1252", "ISO-2022-JP");

    private TextFileTarget() {}

    private static List<Charset> charsets(String... names) {
        return Stream.of(names).map(Charset::forName).toList();
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) throws IOException {
        Charset form = data.pickValue(UNICODE);
        Charset stated = data.consumeInt(0, 3) == 1 ? data.pickValue(STATED) : null;
        int mode = data.consumeInt(0, 7);
        byte[] bytes = data.consumeRemainingAsBytes();
        switch (mode) {
            case 0, 1 -> checkSaved(new String(bytes, UTF_8), form, stated, mode == 1);
            case 2 -> checkAny(new String(bytes, UTF_8).getBytes(form), stated);
            case 3 -> checkAny(marked(bytes, form), stated);
            default -> checkAny(bytes, stated);
        }
    }

    private static byte[] marked(byte[] bytes, Charset form) {
        byte[] mark = MARK.getBytes(form);
        byte[] whole = Arrays.copyOf(mark, mark.length + bytes.length);
        System.arraycopy(bytes, 0, whole, mark.length, bytes.length);
        return whole;
    }

    private static void checkSaved(String content, Charset form, Charset stated, boolean gzipped) throws IOException {
        // Leading marks are dropped, and a zero after the mark of UTF-16LE makes it that of UTF-32LE.
        if (content.isEmpty() || content.startsWith(MARK) || content.startsWith("\0")) {
            return;
        }
        try (OutputStream file = Files.newOutputStream(FILE);
                OutputStream out = gzipped ? new GZIPOutputStream(file) : file) {
            out.write((MARK + content).getBytes(form));
        }
        assertEquals(new TextFile(FILE, content, form, true, false, gzipped), TextFile.read(FILE, stated));
    }

    private static void checkAny(byte[] bytes, Charset stated) throws IOException {
        TextFile text;
        try {
            text = TextFile.read(Files.write(FILE, bytes), stated);
        } catch (InputException refusal) {
            assertNamesTheFile(refusal);
            return;
        }
        assertTrue(UTF_8.newEncoder().canEncode(text.content()), "well-formed");
        if (UNICODE.contains(text.encoding()) && !text.gzipped()) {
            int droppedBytes = bytes.length - text.content().getBytes(text.encoding()).length;
            int marks = Math.max(0, droppedBytes) / MARK.getBytes(text.encoding()).length;
            assertArrayEquals(bytes, (MARK.repeat(marks) + text.content()).getBytes(text.encoding()));
        }
    }

    static void assertNamesTheFile(InputException refusal) {
        String message = refusal.getMessage();
        assertTrue(message.startsWith("input: "), message);
    }
}
