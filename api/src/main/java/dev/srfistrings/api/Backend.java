package dev.srfistrings.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.api.internal.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * One representation of strings, and the libraries that work on it. Backends are found through
 * {@link ServiceLoader}, and are safe to share between threads.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(backend.srfi135().upcase(backend.text("Straße"))); // STRASSE
 * }</pre>
 *
 * <p>To write one, either extend {@code KernelBackend} in the {@code core} module and get all four SRFIs, or
 * implement this interface and override the accessor of each SRFI that you supply. The other accessors throw
 * {@link UnsupportedOperationException}, which the TCK reports as {@code unsupported}.
 */
public interface Backend {
    /** Returns the backends that the thread's context class loader can see, in order of name. */
    static List<Backend> all() {
        return ServiceLoader.load(Backend.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Backend::name))
                .toList();
    }

    /**
     * Returns the one of {@link #all()} that has this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    static Backend named(String name) {
        List<Backend> backends = all();
        return backends.stream()
                .filter(backend -> backend.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown backend '" + name + "'; there are: "
                        + backends.stream().map(Backend::name).toList()));
    }

    /** Returns the short name that selects this backend on the command line. */
    String name();

    /**
     * Returns a text of the characters of a Java string. Cost: O(n).
     *
     * @throws MalformedTextException if the string holds an unpaired surrogate
     */
    Text text(String string);

    /**
     * Returns a text of a range of UTF-8, which it does not keep. Cost: O(n).
     *
     * @throws MalformedTextException with the offset in the array, if the bytes are malformed
     */
    default Text textOfUtf8(byte[] utf8, int start, int end) {
        return text(Streams.decode(utf8, start, end));
    }

    /** Returns the characters of a line, without its end. Cost: that of {@link Operation#LINE}, plus O(r). */
    default Text line(Textual s, int line) {
        int[] chars = s.toCodePoints(s.lineStart(line), s.lineEnd(line));
        return text(new String(chars, 0, chars.length));
    }

    /**
     * Reads UTF-8 to its end, and leaves the stream open. A byte-order mark stays, as U+FEFF. Cost: O(n).
     *
     * @throws MalformedTextException with the offset from where the read began, if the bytes are malformed
     */
    default Text read(InputStream in) throws IOException {
        return Streams.read(this, in);
    }

    /** As {@link #read(InputStream)}, from a channel that blocks. */
    default Text read(ReadableByteChannel channel) throws IOException {
        return read(Channels.newInputStream(channel));
    }

    /** As {@link #read(InputStream)}, from a file. */
    default Text read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** Returns a reader of the lines of UTF-8. It reads ahead, so the stream needs no buffer of its own. Cost: O(1). */
    default LineReader readLines(InputStream in) {
        return new LineReader(this, in);
    }

    /** As {@link #readLines(InputStream)}, from a channel that blocks. */
    default LineReader readLines(ReadableByteChannel channel) {
        return readLines(Channels.newInputStream(channel));
    }

    /** As {@link #readLines(InputStream)}, from a file. The caller closes the reader. */
    default LineReader readLines(Path file) throws IOException {
        return readLines(Files.newInputStream(file));
    }

    /** Returns a new mutable string that starts with these characters. Cost: at most O(n). */
    MutableText mutable(Textual content);

    /** As {@link #text}, but an unpaired surrogate becomes U+FFFD. Cost: O(n). */
    default Text lenientText(String string) {
        int[] chars = string.codePoints()
                .map(ch -> Character.getType(ch) == Character.SURROGATE ? 0xFFFD : ch)
                .toArray();
        return text(new String(chars, 0, chars.length));
    }

    /** Decodes UTF-8, with U+FFFD for each malformed sequence. Cost: O(n). */
    default Text lenientText(byte[] utf8) {
        return text(new String(utf8, UTF_8));
    }

    /** Returns the bounds that this backend promises. An operation that is left out counts as linear. */
    default Map<Operation, Cost> costs() {
        return Map.of();
    }

    /** Returns SRFI 13 on this backend. */
    default Srfi13 srfi13() {
        throw unsupported("SRFI 13");
    }

    /** Returns SRFI 130 on this backend. */
    default Srfi130 srfi130() {
        throw unsupported("SRFI 130");
    }

    /** Returns SRFI 135 on this backend. */
    default Srfi135 srfi135() {
        throw unsupported("SRFI 135");
    }

    /** Returns SRFI 140 on this backend. */
    default Srfi140 srfi140() {
        throw unsupported("SRFI 140");
    }

    private UnsupportedOperationException unsupported(String library) {
        return new UnsupportedOperationException("the backend '" + name() + "' does not supply " + library);
    }
}
