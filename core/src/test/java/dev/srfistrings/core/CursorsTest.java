package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import org.junit.jupiter.api.Test;

class CursorsTest {
    private final Srfi130 srfi130 = PlainBackend.INSTANCE.srfi130();
    private final Text text = PlainBackend.INSTANCE.text("a😀c");

    @Test
    void anIndexStaysAnIndexWhenItMoves() {
        assertEquals(1, srfi130.cursorNext(text, 0));
        assertEquals(0, srfi130.cursorPrev(text, 1));
        assertEquals(2, srfi130.cursorForward(text, 0, 2));
        assertEquals(0, srfi130.cursorBack(text, 0, 0));
    }

    @Test
    void aCursorIsNotComparedWithAnIndex() {
        long cursor = srfi130.cursorStart(text);

        assertThrows(IllegalArgumentException.class, () -> srfi130.isCursorLess(cursor, 0));
        assertThrows(IllegalArgumentException.class, () -> srfi130.isCursorEqual(0, cursor));
    }

    @Test
    void cursorsInTheWrongOrderAreNoRange() {
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> srfi130.cursorDiff(text, srfi130.cursorEnd(text), srfi130.cursorStart(text)));
    }
}
