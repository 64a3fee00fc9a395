package dev.srfistrings.utf8;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Utf8BufferTest {
    private static final int[] ONE_OF_EACH_WIDTH = {'a', 0x3BB, 0x4E2D, 0x1F600};

    private final Utf8Backend backend = new Utf8Backend();
    private final SplittableRandom random = new SplittableRandom(135);

    private KernelText textOf(String string) {
        return (KernelText) backend.text(string);
    }

    /** Turning a range round keeps both of its lengths, which is when the index is mended and not given up. */
    @Test
    void theIndexFollowsEditsAndScatteredReads() {
        StringBuilder model = new StringBuilder("aλ中😀".repeat(50));
        EditBuffer buffer = backend.edit(textOf(model.toString()));
        for (int step = 0; step < 5_000; step++) {
            int start = random.nextInt(buffer.length() + 1);
            int end = Math.min(buffer.length(), start + random.nextInt(40));
            int from = model.offsetByCodePoints(0, start);
            int to = model.offsetByCodePoints(0, end);
            String inserted = random.nextBoolean()
                    ? new StringBuilder(model.substring(from, to)).reverse().toString()
                    : anyChars(random.nextInt(buffer.length() < 300 ? 50 : 20));
            KernelText source = textOf("?" + inserted);

            buffer.replace(start, end, source, 1, source.length());
            model.replace(from, to, inserted);

            int index = random.nextInt(buffer.length() + 1);
            String before = model.substring(0, model.offsetByCodePoints(0, index));
            assertEquals(before.getBytes(UTF_8).length, buffer.utf8Offset(index), "step " + step);
        }
        assertEquals(model.toString(), buffer.freeze().toString());
    }

    private String anyChars(int count) {
        int[] chars =
                random.ints(count, 0, 4).map(width -> ONE_OF_EACH_WIDTH[width]).toArray();
        return new String(chars, 0, count);
    }

    @Test
    void onlyNonAsciiIsShownAsUtf8() {
        for (Storage ascii :
                new Storage[] {textOf("ab"), backend.edit(textOf("ab")), backend.slice(textOf("λab"), 1, 3)}) {
            assertNull(ascii.utf8Bytes());
            assertEquals(Encoding.ASCII, ascii.run(0, 2).encoding());
        }
        for (Storage mixed : new Storage[] {textOf("aλ"), backend.edit(textOf("aλ"))}) {
            assertArrayEquals("aλ".getBytes(UTF_8), mixed.utf8Bytes());
        }
    }

    @Test
    void theArrayIsCopiedOnlyWhenItIsFull() {
        EditBuffer buffer = backend.edit(textOf("λλ"));
        byte[] array = buffer.utf8Bytes();
        buffer.set(0, 'a');
        buffer.set(0, 'é');
        assertSame(array, buffer.utf8Bytes());

        int copies = 0;
        for (int length = 2; length < 10_000; length++) {
            buffer.replace(length, length, textOf("λ"), 0, 1);
            copies += buffer.utf8Bytes() == array ? 0 : 1;
            array = buffer.utf8Bytes();
        }
        assertTrue(copies <= 25, copies + " copies");
    }
}
