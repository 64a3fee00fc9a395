package dev.srfistrings.api;

import dev.srfistrings.api.internal.Streams;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads UTF-8 line by line, in memory that is bounded by the longest line. A line ends at LF, CR or CRLF, and a byte-order
 * mark stays, as U+FEFF. One thread at a time may use it.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * try (LineReader lines = backend.readLines(new ByteArrayInputStream("a\r\nb".getBytes()))) {
 *     System.out.println(lines.readLine() + " " + lines.readLine() + " " + lines.readLine()); // a b null
 * }
 * }</pre>
 */
public final class LineReader implements Closeable {
    private static final int FIRST_BUFFER_BYTES = 1 << 16;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x0101010101010101L;

    private final Backend backend;
    private final InputStream in;
    private byte[] buffer = new byte[FIRST_BUFFER_BYTES];

    /** The bytes from {@code start} up to {@code end} have been read and not yet given out. */
    private int start;

    private int end;

    /** Where the buffer starts in the stream. */
    private long bufferOffset;

    /** The last line is given out without waiting for the byte after its CR, which may be long in coming. */
    private boolean isAfterCr;

    LineReader(Backend backend, InputStream in) {
        this.backend = backend;
        this.in = Objects.requireNonNull(in, "in");
    }

    /**
     * Returns the next line without its end, or {@code null} when the input has ended. Cost: O(r).
     *
     * @throws MalformedTextException with the offset in the stream, if the line is malformed; the next call reads the line after
     */
    public @Nullable Text readLine() throws IOException {
        if (isAfterCr && (start < end || fill()) && buffer[start] == '\n') {
            start++;
        }
        isAfterCr = false;
        int lineEnd = lineEndFrom(start);
        while (lineEnd == end) {
            int scannedBytes = end - start;
            if (!fill()) {
                return start == end ? null : take(end, end);
            }
            lineEnd = lineEndFrom(start + scannedBytes);
        }
        isAfterCr = buffer[lineEnd] == '\r';
        return take(lineEnd, lineEnd + 1);
    }

    private Text take(int lineEnd, int nextStart) {
        int lineStart = start;
        start = nextStart;
        try {
            return backend.textOfUtf8(buffer, lineStart, lineEnd);
        } catch (MalformedTextException refused) {
            throw Streams.malformed("readLine", bufferOffset + refused.offset());
        }
    }

    /** Returns the offset of the first CR or LF, or else {@code end}. */
    private int lineEndFrom(int from) {
        int offset = controlFrom(buffer, from, end);
        while (offset < end && buffer[offset] != '\n' && buffer[offset] != '\r') {
            offset = controlFrom(buffer, offset + 1, end);
        }
        return offset;
    }

    /** Returns the offset of the first byte up to CR, which takes one test for eight bytes, or of one in the last seven. */
    private static int controlFrom(byte[] bytes, int from, int to) {
        int offset = from;
        for (; offset < to - (Long.BYTES - 1); offset += Long.BYTES) {
            long word = (long) WORDS.get(bytes, offset);
            long hits = (word - ('\r' + 1) * LOW_BITS) & ~word & (LOW_BITS << 7);
            if (hits != 0) {
                return offset + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
            }
        }
        return offset;
    }

    /** Reads more, and returns false if the input has ended. */
    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            bufferOffset += start;
            end -= start;
            start = 0;
        } else if (end > Streams.MOST_BYTES) {
            throw new IllegalArgumentException("readLine: the line at byte " + bufferOffset + " has more than "
                    + Textual.MAX_LENGTH + " characters");
        } else if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * end, Streams.MOST_BYTES + 1));
        }
        int count = 0;
        while (count == 0) {
            count = in.read(buffer, end, buffer.length - end);
        }
        end += Math.max(count, 0);
        return count > 0;
    }

    /** Closes the input. */
    @Override
    public void close() throws IOException {
        in.close();
    }
}
