package dev.srfistrings.core.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.FlatBackends;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the gap lies and when the array is copied: no answer shows these, but the costs rest on them. */
class GapBufferTest {
    private final KernelBackend backend = FlatBackends.FIXED;

    private EditBuffer bufferOf(String string) {
        return backend.edit((KernelText) backend.text(string));
    }

    private void replace(EditBuffer buffer, int start, int end, String string) {
        KernelText source = (KernelText) backend.text("?" + string);
        buffer.replace(start, end, source, 1, source.length());
    }

    private static byte[] arrayOf(EditBuffer buffer) {
        return buffer.run(0, 0).bytes();
    }

    @ParameterizedTest
    @CsvSource({"0, 4, 4", "2, 4, 4", "4, 6, 4", "5, 7, 4", "3, 5, 5"})
    void anOverwriteMovesTheGapOnlyIfItCrossesIt(int start, int end, int gapStart) {
        EditBuffer buffer = bufferOf("abcdef");
        replace(buffer, 3, 3, "-");

        replace(buffer, start, end, "x".repeat(end - start));

        assertEquals(gapStart, buffer.run(0, 7).length());
    }

    @Test
    void withoutAGapTheCharactersAreOneRun() {
        EditBuffer buffer = bufferOf("abcdef");
        byte[] array = arrayOf(buffer);
        replace(buffer, 1, 3, "");
        assertEquals(1, buffer.run(0, 4).length());

        replace(buffer, 1, 1, "é!");

        assertEquals("aé!def", buffer.run(0, 6).toString());
        assertSame(array, arrayOf(buffer));
    }

    @ParameterizedTest
    @CsvSource({"a, 1", "é, 2", "λ, 3", "😀, 4"})
    void typingAtTheGapAgreesWithAListAndRefusesABadRange(String letter, long seed) {
        MutableText text = backend.mutable(backend.text(letter));
        List<String> model = new ArrayList<>(List.of(letter));
        Random random = new Random(seed);
        for (int step = 0, caret = 1; step < 2_000; step++) {
            int end = random.nextInt(10) == 0 ? random.nextInt(model.size() + 1) : caret;
            int start = Math.max(0, end - random.nextInt(8) / 6 * random.nextInt(3));
            String key = List.of("", "x", "\0", letter).get(random.nextInt(4));
            Text typed = backend.text(key);

            assertThrows(IndexOutOfBoundsException.class, () -> text.replace(-1, end, typed));
            assertThrows(IndexOutOfBoundsException.class, () -> text.replace(Integer.MIN_VALUE, end, typed));
            assertThrows(IndexOutOfBoundsException.class, () -> text.replace(end + 1, end, typed));
            text.replace(start, end, typed);

            model.subList(start, end).clear();
            model.addAll(start, key.isEmpty() ? List.of() : List.of(key));
            caret = start + typed.length();
            assertEquals(String.join("", model), text.toString());
        }
    }

    @Test
    void growsByAFactorAndNoMore() {
        EditBuffer buffer = bufferOf("λ");
        int copies = 0;
        for (int length = 1; length < 10_000; length++) {
            byte[] before = arrayOf(buffer);
            replace(buffer, length, length, "λ");
            copies += arrayOf(buffer) == before ? 0 : 1;
            assertTrue(arrayOf(buffer).length <= 3 * buffer.length() + 16, "bytes at length " + length);
        }
        assertTrue(copies <= 25, copies + " copies");
    }

    @Test
    void freezingHandsOverAnArrayOnlyIfItFitsExactly() {
        EditBuffer full = bufferOf("aλcdefgh");
        full.set(0, 'b');
        assertSame(arrayOf(full), full.freeze().run(0, 3).bytes());

        EditBuffer tooWide = bufferOf("aλcdefgh");
        tooWide.set(1, 'b');
        assertNotSame(arrayOf(tooWide), tooWide.freeze().run(0, 3).bytes());
    }
}
