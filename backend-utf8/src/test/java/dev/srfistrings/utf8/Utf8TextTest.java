package dev.srfistrings.utf8;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import dev.srfistrings.core.KernelText;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8TextTest {
    private final Backend backend = new Utf8Backend();

    @Test
    void readsEveryCharacterInEitherDirection() {
        int[] chars = CharSet.FULL.codePoints().toArray();
        Text text = backend.srfi135().fromUtf8(new String(chars, 0, chars.length).getBytes(StandardCharsets.UTF_8));

        assertArrayEquals(chars, IntStream.range(0, chars.length).map(text::ref).toArray());
        for (int index = chars.length - 1; index >= 0; index--) {
            assertEquals(chars[index], text.ref(index));
        }
    }

    @Test
    void threadsThatShareTheCursorCacheAllReadRightly() {
        int[] chars = "aλ中😀z".repeat(200).codePoints().toArray();
        Text text = backend.srfi135().of(chars);

        long wrongReads = IntStream.range(0, 4_000_000)
                .parallel()
                .filter(step -> text.ref(step % chars.length) != chars[step % chars.length])
                .count();

        assertEquals(0, wrongReads);
    }

    @Test
    void aCursorOfAnotherTextIsRefusedWhereItCouldDoHarm() {
        Srfi130 srfi130 = backend.srfi130();
        long afterOneByte = srfi130.cursorEnd(backend.text("a"));
        long afterFourBytes = srfi130.cursorEnd(backend.text("😀"));

        assertThrows(IndexOutOfBoundsException.class, () -> srfi130.ref(backend.text("λλ"), afterOneByte));
        assertThrows(IndexOutOfBoundsException.class, () -> srfi130.cursorToIndex(backend.text("λ"), afterOneByte));
        assertThrows(IndexOutOfBoundsException.class, () -> srfi130.cursorToIndex(backend.text("λλ"), afterFourBytes));
    }

    @Test
    void aCursorIsABytePositionThatStepsWithoutTheIndex() {
        Text real = backend.text("aλ中😀z");
        Text withoutIndex = new KernelText(real.length()) {
            @Override
            public int at(int index) {
                throw new AssertionError("read by index");
            }

            @Override
            public int utf8Offset(int index) {
                throw new AssertionError("consulted the index");
            }

            @Override
            public byte[] utf8Bytes() {
                return ((KernelText) real).utf8Bytes();
            }
        };
        Srfi130 srfi130 = backend.srfi130();

        long cursor = srfi130.cursorStart(withoutIndex);
        for (int ch : "aλ中😀".codePoints().toArray()) {
            assertEquals(ch, srfi130.ref(withoutIndex, cursor));
            cursor = srfi130.cursorNext(withoutIndex, cursor);
        }
        assertEquals(0x1F600, srfi130.ref(withoutIndex, srfi130.cursorPrev(withoutIndex, cursor)));
    }
}
