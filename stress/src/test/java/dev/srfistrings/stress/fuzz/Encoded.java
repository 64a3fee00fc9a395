package dev.srfistrings.stress.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.stress.Expect;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** A range of bytes to decode, and the comparison of a decoder with the JDK's strict one. */
final class Encoded {
    private static final List<String> FILLERS = List.of("a", "é", "λ", "語", "😀", "aλ語😀", "plain ASCII, then é");

    /** Enough for several of the widest vectors, and for more than a leaf of a rope. */
    private static final int MOST_FILLERS = 300;

    static {
        boolean wanted = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        assertEquals(wanted, Scanners.searchesWithVectors(), "the Vector API is in use");
    }

    final byte[] bytes;
    final int start;
    final int end;

    interface Decoder {
        Textual decode(byte[] bytes, int start, int end);
    }

    /** Puts well-formed text around the fuzzer's own bytes, so that they meet every place in a word or a vector. */
    Encoded(FuzzedDataProvider data, Charset charset) {
        int skipped = data.consumeBoolean() ? data.consumeInt(0, 70) : 0;
        int dropped = data.consumeBoolean() ? data.consumeInt(0, 70) : 0;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes((data.consumeBoolean() ? "\uFEFF" : "").getBytes(charset));
        out.writeBytes(filler(data).getBytes(charset));
        byte[] after = filler(data).getBytes(charset);
        out.writeBytes(data.consumeRemainingAsBytes());
        out.writeBytes(after);
        bytes = out.toByteArray();
        start = Math.min(skipped, bytes.length);
        end = Math.max(start, bytes.length - dropped);
    }

    private static String filler(FuzzedDataProvider data) {
        return "x".repeat(data.consumeInt(0, 7)) + data.pickValue(FILLERS).repeat(data.consumeInt(0, MOST_FILLERS));
    }

    /** Holds each decoder, given the range, to what {@code charset} makes of it from {@code textStart} on. */
    void check(List<Decoder> decoders, Charset charset, int textStart) {
        ByteBuffer in = ByteBuffer.wrap(bytes, textStart, end - textStart);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder().decode(in, out, true).isError();
        int[] expected = out.flip().toString().codePoints().toArray();
        for (Decoder decoder : decoders) {
            byte[] copy = bytes.clone();
            if (malformed) {
                var refusal = assertThrows(MalformedTextException.class, () -> decoder.decode(copy, start, end));
                assertEquals(in.position(), refusal.position(), "position");
            } else {
                Textual text = decoder.decode(copy, start, end);
                assertArrayEquals(bytes, copy, "the caller's bytes");
                Arrays.fill(copy, (byte) 0); // A text must not keep them.
                Expect.characters(expected, text);
            }
        }
    }
}
