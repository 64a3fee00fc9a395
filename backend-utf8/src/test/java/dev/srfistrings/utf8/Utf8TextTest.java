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
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 16, 17, 95, 96, 97, 511, 512, 513})
    void everyPositionIsFoundBeforeAndAfterTheIndexIsBuilt(int length) {
        int[] chars = new SplittableRandom(length)
                .ints(length, 0, 4)
                .map(width -> "aλ中😀".codePointAt(width))
                .toArray();
        Text reused = backend.srfi135().of(chars);
        for (int index = length - 1; index >= 0; index--) {
            assertEquals(chars[index], backend.srfi135().of(chars).ref(index));
            assertEquals(chars[index], reused.ref(index));
            assertEquals(
                    new String(chars, index, length - index),
                    backend.srfi135().drop(backend.srfi135().of(chars), index).toString());
        }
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
