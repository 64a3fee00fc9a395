package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.OrEof;
import dev.srfistrings.api.meta.Procedure;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/**
 * The procedures of SRFI 140 that make a string from something else: a symbol, a number or a port. Ports are the JDK's
 * readers and writers, and the default one is standard input, as UTF-8.
 */
public interface Ports<R extends Textual> {
    /** Returns the symbol's name. Cost: O(r). */
    @Procedure("symbol->string")
    R fromSymbol(String symbol);

    /** As {@link #fromNumber(Number, int)}, with radix 10. Cost: that of {@code BigInteger.toString}. */
    default R fromNumber(Number number) {
        return fromNumber(number, 10);
    }

    /** Returns the number in Scheme's syntax. The radix is from 2 to 36. Cost: that of {@code BigInteger.toString}. */
    @Procedure("number->string")
    R fromNumber(Number number, int radix);

    /** As {@link #readLine(Reader)}, on standard input. Cost: O(r). */
    @OrEof
    @Nullable
    R readLine() throws IOException;

    /**
     * Reads through the next LF, CR or CRLF, and returns the line without it, or {@code null} at the end of input.
     *
     * <p>Cost: O(r).
     *
     * @throws IllegalArgumentException if the reader cannot look ahead with {@code mark}; a {@code BufferedReader} can
     */
    @Procedure("read-line")
    @OrEof
    @Nullable
    R readLine(Reader port) throws IOException;

    /** As {@link #readString(int, Reader)}, on standard input. Cost: O(r). */
    @OrEof
    @Nullable
    R readString(int count) throws IOException;

    /**
     * Reads up to {@code count} characters. Returns {@code null} if some are wanted and the input has ended.
     *
     * <p>Cost: O(r).
     */
    @Procedure("read-string")
    @OrEof
    @Nullable
    R readString(int count, Reader port) throws IOException;

    /** Returns all that has been written to {@code port}. Cost: O(r). */
    @Procedure("get-output-string")
    R getOutputString(StringWriter port);
}
