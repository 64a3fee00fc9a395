package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import org.junit.jupiter.api.Test;

/** Checks whose loss the TCK cannot see. */
class ArgumentChecksTest {
    private final Srfi135 srfi135 = PlainBackend.INSTANCE.srfi135();
    private final Text text = PlainBackend.INSTANCE.text("a,c");

    @Test
    void aBadIndexIsBlamedOnTheProcedureAndNotOnTheText() {
        Exception refusal = assertThrows(IndexOutOfBoundsException.class, () -> srfi135.ref(text, 3));

        assertEquals("textual-ref: the index 3 is not within 0 <= index < 3", refusal.getMessage());
    }

    @Test
    void aNegativeLimitOtherThanTheOneForFalseIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> srfi135.split(text, text, Grammar.INFIX, -2));
    }
}
