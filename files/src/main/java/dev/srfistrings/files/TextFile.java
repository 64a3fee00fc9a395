package dev.srfistrings.files;

import dev.srfistrings.files.EncodingDetector.Finding;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters, and how they were stored.
 *
 * @param content well-formed, without the byte-order mark, with its line ends as they were
 * @param guessed whether the encoding is only the likeliest, as a detected code page always is
 */
public record TextFile(
        Path path, String content, Charset encoding, boolean byteOrderMark, boolean guessed, boolean gzipped) {

    /**
     * Reads a text to be measured, which must have at least one character.
     *
     * @param encoding what the user said with {@code --encoding}, or null to detect it; a byte-order mark outranks it,
     *     and its superset is used for a file that needs it
     */
    public static TextFile read(Path path, @Nullable Charset encoding) {
        TextFile text = read(path, encoding, "if you know its encoding, name it with --encoding");
        if (text.content.isEmpty()) {
            throw new InputException(path, text.byteOrderMark ? "is empty but for a byte-order mark" : "is empty");
        }
        return text;
    }

    private static TextFile read(Path path, @Nullable Charset stated, String remedy) {
        FileBytes stored = FileBytes.read(path);
        byte[] bytes = stored.bytes();
        Optional<UnicodeForm> marked = UnicodeForm.markedIn(bytes);
        Finding finding = marked.map(form -> new Finding(form.charset(), false))
                .orElseGet(() -> stated == null
                        ? new EncodingDetector(path, bytes, remedy).detect()
                        : new Finding(Supersets.ofNamed(withByteOrder(stated, bytes), bytes), false));
        try {
            String content = StrictDecoder.decode(bytes, finding.encoding());
            return new TextFile(
                    path, content, finding.encoding(), marked.isPresent(), finding.guessed(), stored.gzipped());
        } catch (StrictDecoder.Malformed e) {
            String doubt = finding.guessed() ? "the encoding is ambiguous: it is not UTF-8, and " : "";
            String advice = marked.isEmpty() && stated == null ? "; " + remedy : "";
            throw new InputException(path, doubt + e.problem() + advice, e);
        }
    }

    /** Reads a list, a configuration or a program, which may be empty. */
    public static TextFile readDocument(Path path) {
        return read(path, null, "save it as UTF-8");
    }

    /** Returns the file's name without its folder. */
    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Counts the characters, as code points. */
    public int characters() {
        return content.codePointCount(0, content.length());
    }

    /** Returns the line that the user should see if the encoding was a guess. */
    public Optional<String> warning() {
        return guessed
                ? Optional.of(path + ": is not UTF-8; read as " + encoding + ", which is a guess")
                : Optional.empty();
    }

    /** Says whether the file's byte-order mark names another encoding than this one. */
    public boolean markContradicts(Charset stated) {
        return byteOrderMark && !encoding.name().startsWith(stated.name());
    }

    /** Java takes plain "UTF-16" and "UTF-32" for big-endian, which few files are. */
    private static Charset withByteOrder(Charset stated, byte[] bytes) {
        return WideReading.ranked(bytes).stream()
                .map(WideReading::form)
                .filter(form -> form.isKindOf(stated))
                .findFirst()
                .map(UnicodeForm::charset)
                .orElse(stated);
    }
}
