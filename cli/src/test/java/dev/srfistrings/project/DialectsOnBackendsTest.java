package dev.srfistrings.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.dialects.Chibi;
import dev.srfistrings.dialects.Gauche;
import dev.srfistrings.dialects.Vaquero;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialects stay linear on each of our backends. */
class DialectsOnBackendsTest {
    /** The time-out only ends a hang: quadratic work on this string would take many minutes. */
    @ParameterizedTest
    @ValueSource(strings = {"array", "rope", "utf8"})
    @Timeout(120)
    void cutsALongEditedStringIntoManyPieces(String name) {
        Backend own = Backend.named(name);
        int count = 200_000;
        MutableText text = own.mutable(own.text("é😀 ".repeat(count)));
        text.set(count / 2 * 3, 'λ');
        Text space = own.text(" ");

        assertEquals(count + 1, Chibi.on(own).split(text).size());
        assertEquals(count + 1, Gauche.on(own).split(text, ' ').size());
        assertEquals(count, Vaquero.on(own).split(text, space).size());
        assertEquals(count, Vaquero.on(own).capture(text, own.text("(.) ")).size());
        assertEquals(
                6 * count + 1,
                Vaquero.on(own)
                        .replace(text, own.text(""), space, own.text("g"))
                        .length());
    }
}
