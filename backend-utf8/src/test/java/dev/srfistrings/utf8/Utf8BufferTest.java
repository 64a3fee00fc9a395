package dev.srfistrings.utf8;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class Utf8BufferTest {
    private static final int[] ONE_OF_EACH_WIDTH = {'a', 0x3BB, 0x4E2D, 0x1F600};

    private final Utf8Backend backend = new Utf8Backend();
    private final SplittableRandom random = new SplittableRandom(135);

    @Test
    void theIndexFollowsAppendsWhetherOrNotTheyAreRead() {
        for (int trial = 0; trial < 200; trial++) {
            List<Integer> model = new ArrayList<>(anyChars(random.nextInt(40), 1 + trial % 4));
            MutableText string = backend.mutable(backend.srfi135().fromList(model));
            int asciiSteps = random.nextInt(600);
            for (int step = 0; step < 1_000; step++) {
                List<Integer> added =
                        anyChars(random.nextInt(20) == 0 ? random.nextInt(70) : 1, step < asciiSteps ? 1 : 4);
                string.append(
                        added.size() == 1
                                ? Piece.of(added.get(0))
                                : backend.srfi135().fromList(added));
                model.addAll(added);
                if (random.nextInt(1 + trial) == 0 && !model.isEmpty()) {
                    int index = random.nextInt(model.size());
                    assertEquals(model.get(index), string.ref(index));
                }
            }
            if (trial % 3 == 0) {
                string.set(7, 'é');
                model.set(7, (int) 'é');
                string.appendChar('z');
                model.add((int) 'z');
            }
            assertEquals(model, string.toText().codePoints().boxed().toList());
        }
    }

    private List<Integer> anyChars(int count, int widths) {
        return random.ints(count, 0, widths)
                .mapToObj(width -> ONE_OF_EACH_WIDTH[width])
                .toList();
    }

    @Test
    void itStaysUtf8UntilAnEditThatIsNoAppend() {
        EditBuffer buffer = backend.edit((KernelText) backend.text("aλ"));
        buffer.append(0x4E2D);
        assertEquals(Encoding.UTF8, buffer.run(0, 3).encoding());

        buffer.set(0, 'b');
        assertEquals(Encoding.UCS2, buffer.run(0, 3).encoding());
        assertEquals(Encoding.UTF8, buffer.freeze().run(0, 3).encoding());
    }

    @Test
    void theArrayIsCopiedOnlyWhenItIsFull() {
        EditBuffer buffer = backend.edit((KernelText) backend.text("λλ"));
        int copies = 0;
        for (int length = 2; length < 10_000; length++) {
            byte[] before = buffer.run(0, 1).bytes();
            buffer.append(0x3BB);
            copies += buffer.run(0, 1).bytes() == before ? 0 : 1;
        }
        assertTrue(copies <= 25, copies + " copies");
    }
}
