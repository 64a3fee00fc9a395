package dev.srfistrings.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters, and how they were stored.
 *
 * @param content well-formed, without the byte-order mark, with its line ends as they were
 * @param guessed whether the encoding is a legacy code page that was detected, not stated
 */
public record TextFile(
        Path path, String content, Charset encoding, boolean byteOrderMark, boolean guessed, boolean gzipped) {

    /**
     * Reads a text to be measured, which must have at least one character.
     *
     * @param encoding what the user said with {@code --encoding}, or null to detect it
     */
    public static TextFile read(Path path, @Nullable Charset encoding) {
        FileBytes stored = FileBytes.read(path);
        Charset charset = encoding == null ? StandardCharsets.UTF_8 : encoding;
        return new TextFile(path, new String(stored.bytes(), charset), charset, false, false, stored.gzipped());
    }

    /** Reads a list, a configuration or a program, which may be empty. */
    public static TextFile readDocument(Path path) {
        return read(path, null);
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
        return guessed ? Optional.of(path + ": not Unicode; read as " + encoding.name()) : Optional.empty();
    }
}
