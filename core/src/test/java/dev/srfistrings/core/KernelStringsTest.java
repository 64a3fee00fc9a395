package dev.srfistrings.core;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The Java methods of the strings that the kernel gives every backend. */
class KernelStringsTest {
    private final Backend backend = PlainBackend.INSTANCE;
    private final Text text = backend.text("a😀c");
    private final MutableText string = backend.mutable(text);

    private static void assertRefusedBy(String method, Executable call) {
        String message = assertThrows(RuntimeException.class, call).getMessage();
        assertTrue(message.startsWith(method + ": "), message);
    }

    @Test
    void eachMethodChecksItsOwnArguments() {
        assertRefusedBy("toCodePoints", () -> text.toCodePoints(2, 4));
        assertRefusedBy("toCodePoints", () -> string.toCodePoints(2, 1));
        assertRefusedBy("ref", () -> string.ref(3));
        assertRefusedBy("set", () -> string.set(3, 'x'));
        assertRefusedBy("set", () -> string.set(0, 0xDFFF));
        assertRefusedBy("replace", () -> string.replace(2, 4, text));

        assertEquals("a😀c", string.toString());
    }

    @Test
    void aStringMayBeEditedWithItself() {
        string.append(Piece.of('λ'));
        string.replace(1, 3, string);
        string.append(string);

        assertEquals("aa😀cλλ".repeat(2), string.toString());
    }

    @Test
    void anEditMayReachTheLongestLengthAndNoMore() {
        Text longest = new KernelText(Textual.MAX_LENGTH) {
            @Override
            public int at(int index) {
                throw new IllegalStateException("read: it passed the check");
            }
        };

        assertRefusedBy("replace", () -> string.replace(1, 3, longest));
        assertRefusedBy("read", () -> string.replace(0, 3, longest));
    }

    @Test
    void decodesTheCharactersAtTheEdgesOfEachWidth() {
        for (int ch : new int[] {0x7F, 0x80, 0xFF, 0x100, 0xD7FF, 0xE000, 0xFFFF, 0x10000}) {
            String one = Character.toString(ch);
            byte[] utf16 = ("??" + one).getBytes(UTF_16LE);

            assertArrayEquals(new int[] {ch}, backend.text(one).codePoints().toArray());
            assertEquals(
                    one, backend.srfi135().fromUtf16Le(utf16, 4, utf16.length).toString());
        }
        assertThrows(MalformedTextException.class, () -> backend.text("\uDFFF"));
    }

    @Test
    void aBackendPrintsAsItsName() {
        assertEquals("plain", backend.toString());
    }
}
