package dev.srfistrings.api;

import dev.srfistrings.api.internal.Graphemes;
import dev.srfistrings.api.internal.IndexWalk;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.internal.Measuring;
import dev.srfistrings.api.internal.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A sequence of Unicode scalar values: a {@link Text} or a {@link MutableText}. Every procedure accepts a textual of
 * any backend.
 *
 * <pre>{@code
 * Textual page = Backend.named("rope").text("one\r\n😀 two");
 * System.out.println(page.length()); // 10
 * System.out.println(page.lineStart(1)); // 5
 * System.out.println(page.toUtf16Offset(7)); // 8
 * }</pre>
 *
 * <p>Positions count characters, so U+1F600 occupies one. That is why a textual is no {@link CharSequence}, whose
 * indexes count UTF-16 units; {@link #asCharSequence()} gives that form.
 */
public non-sealed interface Textual extends Piece {
    /** The most characters that a textual holds: at four bytes each, they still fit one Java array. */
    int MAX_LENGTH = 500_000_000;

    /** Returns the number of characters. Cost: O(1). */
    int length();

    /**
     * Returns the character at {@code index}.
     *
     * <p>Cost: SRFI 135 and 140 require O(1) of a text, whatever the order of access. A backend that is slower says
     * so in {@link Backend#costs()}.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= index < length()}
     */
    int ref(int index);

    /** Returns whether there are no characters. Cost: O(1). */
    default boolean isEmpty() {
        return length() == 0;
    }

    /**
     * Gives each character to {@code action}, in order. Cost: O(n). Once a program has passed three kinds of action, the JIT
     * stops inlining them here, and {@link #walk()} is faster.
     */
    default void forEach(IntConsumer action) {
        for (int index = 0, end = length(); index < end; index++) {
            action.accept(ref(index));
        }
    }

    /**
     * Returns the characters for a loop of your own, which stays fast however many other loops the program has.
     *
     * <pre>{@code
     * for (PrimitiveIterator.OfInt chars = text.walk(); chars.hasNext(); ) {
     *     sum += chars.nextInt();
     * }
     * }</pre>
     *
     * <p>Cost: O(n) to consume.
     */
    default PrimitiveIterator.OfInt walk() {
        return walk(0, length());
    }

    /**
     * As {@link #walk()}, from {@code start} up to {@code end}. A mutable string is read afresh at each step. Cost: O(n) to
     * consume.
     */
    default PrimitiveIterator.OfInt walk(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        return new IndexWalk(this, start, end);
    }

    /** Returns the characters as a lazy stream. Cost: O(n) to consume. */
    default IntStream codePoints() {
        return IntStream.range(0, length()).map(this::ref);
    }

    /** Returns the characters from {@code start} up to {@code end} in a new array. Cost: O(n). */
    default int[] toCodePoints(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        return IntStream.range(start, end).map(this::ref).toArray();
    }

    /**
     * Returns the present characters as UTF-16 units. Later edits do not show in it. <b>Its positions are not this string's</b>
     * once there is a character above U+FFFF: for a regex, use {@link #matcher}. Like any {@link CharSequence}
     * it need not equal another, so as a key use {@link #toString()}.
     *
     * <p>Cost: by default a copy, in O(n). On this project's backends it is a view of the text, or of {@code toText()}, and
     * {@code charAt} in order is amortised O(1).
     */
    default CharSequence asCharSequence() {
        return toString();
    }

    /** Returns a search of the present characters whose positions count characters. Cost: that of {@link #asCharSequence}. */
    default TextMatcher matcher(Pattern pattern) {
        if (this instanceof MutableText string) {
            return new TextMatcher(string.toText(), pattern);
        }
        return new TextMatcher(this instanceof Text text ? text : Literal.of(toString()), pattern);
    }

    /** Returns whether these are the characters of a Java string. Cost: O(min(n, m)). */
    default boolean contentEquals(String string) {
        if (string.length() < length()) {
            return false;
        }
        int unit = 0;
        for (PrimitiveIterator.OfInt chars = walk(); chars.hasNext(); ) {
            int ch = chars.nextInt();
            if (unit == string.length() || string.codePointAt(unit) != ch) {
                return false;
            }
            unit += Character.charCount(ch);
        }
        return unit == string.length();
    }

    /**
     * Returns how much of {@code metric} lies before {@code index}, which may be the length. The methods on lines and offsets
     * rest on this and {@link #locate}, so a backend with an index overrides just these two.
     *
     * <p>Cost: by default O(n). See {@link Operation#LINE} and {@link Operation#OFFSET}.
     */
    default int measure(Metric metric, int index) {
        return Measuring.measure(this, metric, index);
    }

    /**
     * Returns the last position that has at most {@code amount} of {@code metric} before it. Cost: as {@link #measure}.
     *
     * @throws IndexOutOfBoundsException if the amount is negative, or more than the whole string has
     */
    default int locate(Metric metric, int amount) {
        return Measuring.locate(this, metric, amount);
    }

    /** Returns one more than the number of LFs, CRs and CRLFs, so an empty string has one line. Cost: {@link Operation#LINE}. */
    default int lineCount() {
        return measure(Metric.LINE_ENDS, length()) + 1;
    }

    /** Returns where a line starts. The first is line 0. Cost: {@link Operation#LINE}. */
    default int lineStart(int line) {
        if (Measuring.check("lineStart", "line", line, lineCount() - 1) == 0) {
            return 0;
        }
        int afterEnd = locate(Metric.LINE_ENDS, line - 1) + 1;
        return Measuring.splitsCrlf(this, afterEnd) ? afterEnd + 1 : afterEnd;
    }

    /** Returns where a line's characters end, before its LF, CR or CRLF. Cost: {@link Operation#LINE}. */
    default int lineEnd(int line) {
        return locate(Metric.LINE_ENDS, Measuring.check("lineEnd", "line", line, lineCount() - 1));
    }

    /** Returns the line of a position, which may be the length. The middle of a CRLF is in the line that it ends. Cost: {@link Operation#LINE}. */
    default int lineOf(int index) {
        int ends = measure(Metric.LINE_ENDS, Measuring.check("lineOf", "index", index, length()));
        return Measuring.splitsCrlf(this, index) ? ends - 1 : ends;
    }

    /** Returns the number of UTF-16 units before a position. Cost: {@link Operation#OFFSET}. */
    default int toUtf16Offset(int index) {
        return measure(Metric.UTF16_UNITS, Measuring.check("toUtf16Offset", "index", index, length()));
    }

    /** Returns the position at a UTF-16 offset, or that of the character which it falls inside. Cost: {@link Operation#OFFSET}. */
    default int fromUtf16Offset(int offset) {
        return locate(
                Metric.UTF16_UNITS,
                Measuring.check("fromUtf16Offset", "offset", offset, measure(Metric.UTF16_UNITS, length())));
    }

    /** Returns the number of UTF-8 bytes before a position. Cost: {@link Operation#OFFSET}. */
    default int toUtf8Offset(int index) {
        return measure(Metric.UTF8_BYTES, Measuring.check("toUtf8Offset", "index", index, length()));
    }

    /** Returns the position at a UTF-8 offset, or that of the character which it falls inside. Cost: {@link Operation#OFFSET}. */
    default int fromUtf8Offset(int offset) {
        return locate(
                Metric.UTF8_BYTES,
                Measuring.check("fromUtf8Offset", "offset", offset, measure(Metric.UTF8_BYTES, length())));
    }

    /**
     * Returns where a caret at {@code index} goes to the right: the first later boundary of an extended grapheme cluster, or
     * the length. The rules are those of the running JDK's {@code \X}.
     *
     * <p>Cost: a read for each character of the clusters around {@code index}. Flags pair off from the left, so a row of
     * them is read from its start.
     */
    default int nextGrapheme(int index) {
        return Graphemes.next(this, index);
    }

    /** As {@link #nextGrapheme}, to the left: the last earlier boundary, or 0. */
    default int previousGrapheme(int index) {
        return Graphemes.previous(this, index);
    }

    /** Gives all the characters to {@code action} in order, as Java strings of up to 8,192 whole characters. Cost: O(n). */
    default void forEachChunk(Consumer<? super String> action) {
        for (int start = 0; start < length(); start += Streams.CHUNK_CHARS) {
            action.accept(Streams.chunkAt(this, start));
        }
    }

    /** Appends the characters, a chunk at a time, to a writer or a builder. Cost: O(n). */
    default void appendTo(Appendable out) throws IOException {
        for (int start = 0; start < length(); start += Streams.CHUNK_CHARS) {
            out.append(Streams.chunkAt(this, start));
        }
    }

    /** Writes the characters as UTF-8, a chunk at a time. It neither flushes nor closes. Cost: O(n). */
    default void writeTo(OutputStream out) throws IOException {
        for (int start = 0; start < length(); start += Streams.CHUNK_CHARS) {
            out.write(Streams.chunkAt(this, start).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Returns exactly these characters as a Java string. Cost: O(n). */
    @Override
    String toString();

    /** Compares two textuals by code point, which is the order that {@link Text#compareTo} follows. Cost: O(n). */
    static int compare(Textual first, Textual second) {
        for (int index = 0, end = Math.min(first.length(), second.length()); index < end; index++) {
            int order = Integer.compare(first.ref(index), second.ref(index));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.length(), second.length());
    }

    /** Returns the hash that {@link Text#hashCode} must give for these characters. Cost: O(n). */
    static int hash(Textual textual) {
        return textual.codePoints().reduce(0, (hash, ch) -> 31 * hash + ch);
    }
}
