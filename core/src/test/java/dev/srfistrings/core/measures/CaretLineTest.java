package dev.srfistrings.core.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Types on one line after another, and holds every answer to that of a string with no index. */
class CaretLineTest {
    private static final List<String> KEYS = List.of("", "", "a", "é", "č", "ab", "x".repeat(16));
    private static final List<String> RARE_KEYS = List.of("\r", "\n", "\r\n", "😀", "y".repeat(17), "z".repeat(2_040));

    private final SplittableRandom random = new SplittableRandom(17);

    @SuppressWarnings("ArrayRecordComponent")
    private record Plain(int[] chars) implements Textual {
        @Override
        public int length() {
            return chars.length;
        }

        @Override
        public int ref(int index) {
            return chars[index];
        }
    }

    @ParameterizedTest
    @MethodSource("dev.srfistrings.core.measures.CheckpointsTest#backends")
    void linesAndOffsetsFollowTyping(Backend backend) {
        for (int session = 0; session < 30; session++) {
            StringBuilder model = new StringBuilder("a\rb\nc\r\n\n😀d\r".repeat(3 * session));
            MutableText string = backend.mutable(backend.text(model.toString()));
            int line = 0;
            for (int step = 0; step < 200; step++) {
                Textual plain = new Plain(model.codePoints().toArray());
                line = random.nextInt(8) == 0
                        ? random.nextInt(plain.lineCount())
                        : Math.min(line, plain.lineCount() - 1);
                check(plain, string, line);

                int start = Math.min(plain.length(), random.nextInt(plain.lineStart(line), plain.lineEnd(line) + 2));
                int end = Math.min(plain.length(), start + random.nextInt(3));
                List<String> keys = random.nextInt(20) == 0 ? RARE_KEYS : KEYS;
                String key = keys.get(random.nextInt(keys.size()));
                string.replaceWithString(start, end, key);
                model.replace(plain.toUtf16Offset(start), plain.toUtf16Offset(end), key);
                if (random.nextInt(20) == 0) {
                    assertEquals(model.toString(), string.toText().toString());
                }
            }
        }
    }

    private void check(Textual plain, MutableText string, int line) {
        assertEquals(plain.lineStart(line), string.lineStart(line));
        assertEquals(plain.lineEnd(line), string.lineEnd(line));
        int index = random.nextInt(10) == 0
                ? random.nextInt(plain.length() + 1)
                : random.nextInt(plain.lineStart(line), plain.lineEnd(line) + 1);
        int offset = plain.toUtf16Offset(index);
        assertEquals(offset, string.toUtf16Offset(index));
        assertEquals(index, string.fromUtf16Offset(offset));
        if (random.nextInt(10) == 0) {
            assertEquals(plain.lineCount(), string.lineCount());
            assertEquals(plain.toUtf8Offset(plain.length()), string.toUtf8Offset(plain.length()));
        }
    }
}
