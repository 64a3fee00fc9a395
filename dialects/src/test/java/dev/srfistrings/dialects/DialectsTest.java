package dev.srfistrings.dialects;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Text;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the dialects promise beyond the TCK. */
class DialectsTest {
    private final Backend backend = new PlainBackend();
    private final Chibi chibi = Chibi.on(backend);
    private final Gauche gauche = Gauche.on(backend);
    private final Vaquero vaquero = Vaquero.on(backend);
    private final Text word = backend.text("a😀c");
    private final Text empty = backend.text("");

    @Test
    void theDocumentedExampleHolds() {
        assertEquals(
                "007", vaquero.lpad(backend.text("7"), backend.text("0"), 3).toString());
    }

    @Test
    void errorsNameTheDialectsProcedure() {
        long start = chibi.cursorStart(word);
        long end = chibi.cursorEnd(word);
        CharSet any = CharSet.FULL;
        assertAll(
                outOfBounds(
                        "string-find: the range from 3 to 0",
                        () -> chibi.find(word, any, /* start= */ end, /* end= */ start)),
                outOfBounds("string-find?: the range", () -> chibi.isFound(word, any, 0, 4)),
                outOfBounds(
                        "string-skip-right: the cursor is before",
                        () -> chibi.skipRight(word, any, Chibi.BEFORE_START, end)),
                outOfBounds("substring-cursor: the cursor is before", () -> chibi.substring(word, Chibi.BEFORE_START)),
                outOfBounds("string-cursor-ref: the index 3", () -> chibi.cursorRef(word, end)),
                outOfBounds("string-cursor-next: the index 3", () -> chibi.cursorNext(word, end)),
                outOfBounds("string-cursor-prev: the cursor at 3", () -> chibi.cursorPrev(empty, end)),
                outOfBounds(
                        "string-cursor-prev: the cursor is before", () -> chibi.cursorPrev(word, Chibi.BEFORE_START)),
                illegal("string-split: the limit -1", () -> chibi.split(word, any, -1)),
                illegal("string-map: 0xD800", () -> chibi.map(ch -> 0xD800, word)),
                outOfBounds("substring: the range", () -> gauche.substring(word, 2, 4)),
                illegal("string-split: 0xD800", () -> gauche.split(word, 0xD800)),
                outOfBounds("<n>: the index 3", () -> vaquero.ref(word, 3)),
                outOfBounds("set!: the index -1", () -> vaquero.set(vaquero.copy(word), -1, word)),
                outOfBounds("take: the count 4", () -> vaquero.take(word, 4)),
                illegal("lpad: the pad is empty", () -> vaquero.lpad(word, empty, 5)),
                illegal("rpad: the length -1", () -> vaquero.rpad(word, word, -1)),
                illegal("capture: bad regex", () -> vaquero.capture(word, backend.text("("))),
                illegal("#(template): ", () -> vaquero.readTemplate(backend.text("#(template {{x}})"), x -> "\uD800")));
    }

    @Test
    void whatACallbackThrowsPassesUnchanged() {
        IllegalArgumentException own = new IllegalArgumentException("mine: unchanged");
        Stream.<Executable>of(
                        () -> chibi.find(word, ch -> raise(own) > 0),
                        () -> chibi.map(ch -> raise(own), word),
                        () -> vaquero.readTemplate(backend.text("#(template {{x}})"), x -> raise(own)))
                .forEach(call -> assertSame(own, assertThrows(IllegalArgumentException.class, call)));
    }

    private static int raise(RuntimeException exception) {
        throw exception;
    }

    private static Executable outOfBounds(String start, Executable call) {
        return refusal(IndexOutOfBoundsException.class, start, call);
    }

    private static Executable illegal(String start, Executable call) {
        return refusal(IllegalArgumentException.class, start, call);
    }

    private static Executable refusal(Class<? extends RuntimeException> type, String start, Executable call) {
        return () -> {
            String message = assertThrows(type, call, start).getMessage();
            assertTrue(message.startsWith(start), message);
        };
    }

    /** Our own backends are built after this module. */
    private static final class PlainBackend extends KernelBackend {
        PlainBackend() {
            super("plain", PlainText.class);
        }

        @Override
        public KernelText fromRun(Run run) {
            return new PlainText(run.toString().codePoints().toArray());
        }
    }

    private static final class PlainText extends KernelText {
        private final int[] chars;

        PlainText(int[] chars) {
            super(chars.length);
            this.chars = chars;
        }

        @Override
        public int at(int index) {
            return chars[index];
        }
    }
}
