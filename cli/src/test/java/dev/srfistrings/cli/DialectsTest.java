package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.dialects.Chibi;
import dev.srfistrings.dialects.Gauche;
import dev.srfistrings.dialects.Vaquero;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the dialects promise beyond the TCK. It is tested here, where the backends are. */
class DialectsTest {
    private final Backend backend = Backend.named("utf8");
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

    @Test
    void chibiWorksWhereCursorsAreIndexes() {
        Backend plain = new IndexCursorsOnly(backend);

        assertEquals(3, Chibi.on(plain).cursorEnd(word));
        assertEquals(-1, Chibi.on(plain).cursorToIndex(word, Chibi.on(plain).cursorPrev(word, 0)));
        assertEquals(List.of(Verdict.Status.PASS), statuses(plain, "chibi"));
    }

    @Test
    void aDialectWithoutItsSrfiIsUnsupported() {
        assertEquals(List.of(Verdict.Status.UNSUPPORTED), statuses(new IndexCursorsOnly(backend), "gauche", "vaquero"));
    }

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
                Vaquero.on(own).replace(text, empty, space, own.text("g")).length());
    }

    private static List<Verdict.Status> statuses(Backend subject, String... libraries) {
        Tck tck = Tck.standard().withLibraries(List.of(libraries));
        return tck.rules().stream()
                .map(tck.judge(subject, List.of()))
                .map(Verdict::status)
                .distinct()
                .toList();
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

    /** Has SRFI 130 alone, and answers every cursor as an index. */
    private record IndexCursorsOnly(Backend base) implements Backend {
        @Override
        public String name() {
            return "indexes";
        }

        @Override
        public Text text(String string) {
            return base.text(string);
        }

        @Override
        public MutableText mutable(Textual content) {
            return base.mutable(content);
        }

        @Override
        public Srfi130 srfi130() {
            Srfi130 library = base.srfi130();
            return (Srfi130) Proxy.newProxyInstance(
                    Srfi130.class.getClassLoader(), new Class<?>[] {Srfi130.class}, (self, method, arguments) -> {
                        try {
                            Object result = method.invoke(library, arguments);
                            return library.isCursor(result)
                                    ? (Object) (long) library.cursorToIndex((Textual) arguments[0], (Long) result)
                                    : result;
                        } catch (InvocationTargetException wrapper) {
                            throw wrapper.getCause();
                        }
                    });
        }
    }
}
