package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WalkTest {
    static Stream<Backend> backends() {
        return Stream.of(PlainBackend.INSTANCE, FlatBackends.FIXED, FlatBackends.UTF8);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aWalkEndsWithItsRange(Backend backend) {
        Text text = backend.text("aλ😀z");
        for (Textual string : List.of(text, backend.mutable(text))) {
            PrimitiveIterator.OfInt walk = string.walk(1, 3);

            assertEquals(List.of(0x3BB, 0x1F600), List.of(walk.nextInt(), walk.nextInt()));
            assertFalse(walk.hasNext());
            assertThrows(NoSuchElementException.class, walk::nextInt);
            assertThrows(IndexOutOfBoundsException.class, () -> string.walk(2, 5));
        }
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aWalkSeesAnEditAheadOfItAlsoOnceTheStringIsFrozen(Backend backend) {
        MutableText string = backend.mutable(backend.text("λbcd"));
        PrimitiveIterator.OfInt walk = string.walk();
        assertEquals(0x3BB, walk.nextInt());

        string.set(1, 0x1F600);
        assertEquals(0x1F600, walk.nextInt());

        assertEquals("λ😀cd", string.toText().toString());
        string.appendChar('e');
        assertEquals('c', walk.nextInt());
        assertThrows(IllegalArgumentException.class, () -> string.appendChar(0xD800));
        string.appendString("f😀");
        assertEquals("λ😀cdef😀", string.toString());
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aCursorOutlivesWritesOfAnyWidth(Backend backend) {
        Srfi130 srfi130 = backend.srfi130();
        MutableText string = backend.mutable(backend.text("λa中😀"));
        for (long cursor = srfi130.cursorStart(string), end = srfi130.cursorEnd(string);
                srfi130.isCursorLess(cursor, end);
                cursor = srfi130.cursorNext(string, cursor)) {
            string.set(srfi130.cursorToIndex(string, cursor), srfi130.ref(string, cursor) == 'a' ? 0x1F600 : 'x');
        }

        assertEquals("x😀xx", string.toString());
    }
}
