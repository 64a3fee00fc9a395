package dev.srfistrings.inventory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

public class LibraryTest {
    private static final long END_CURSOR = Long.MIN_VALUE + 9;
    private static final Textual FIVE = fake(Textual.class, (self, method, arguments) -> switch (method.getName()) {
        case "length" -> 5;
        case "equals" -> self == arguments[0];
        default -> "five";
    });

    /** What the last call passed to Java, and what every call answers. */
    private List<Object> received;

    private Object answer;

    /** A library that is none of the four. */
    public interface Dialect {
        @Procedure("twice")
        @Char
        default int twice(@Char IntUnaryOperator step, @Char int ch) {
            return step.applyAsInt(step.applyAsInt(ch));
        }
    }

    @Test
    void eachSrfiHasAllItsNames() {
        // SRFI 13 has one more, let-string-start+end, which is syntax.
        assertEquals(
                List.of(93, 59, 82, 87),
                Library.SRFIS.stream().map(library -> library.entries().size()).toList());
    }

    @Test
    void eachDialectHasAllItsNames() {
        assertEquals(
                List.of(37, 9, 32),
                Library.DIALECTS.stream().map(library -> bind(library).size()).toList());
    }

    @Test
    void everyParameterAndResultHasASchemeForm() {
        for (Library library : Library.SRFIS) {
            assertEquals(library.entries().size(), bind(library).size());
        }
        assertEquals(87, bind(Library.SRFI_140_MSTRINGS).size());
    }

    @Test
    void completesAHalfGivenRange() {
        answer = 0;
        call(Library.SRFI_13, "string-prefix-length", FIVE, FIVE, 1);
        assertEquals(List.of(FIVE, FIVE, 1, 5, 0, 5), received);

        answer = FIVE;
        call(Library.SRFI_140, "list->string", List.of(new Datum.Char('a'), new Datum.Char('b')), 1);
        assertEquals(List.of(List.of(97, 98), 1, 2), received);
    }

    @Test
    void completesALoneStartWithAnEndOfItsOwnKind() {
        answer = END_CURSOR;
        Object result = call(Library.SRFI_130, "string-index", FIVE, new Datum.Char('a'), 2);
        assertEquals(List.of(FIVE, CharSet.of('a'), 2L, 5L), received);
        assertEquals(new Datum.Cursor(END_CURSOR), result);

        call(Library.SRFI_130, "string-index", FIVE, CharSet.FULL, new Datum.Cursor(Long.MIN_VALUE));
        assertEquals(List.of(FIVE, CharSet.FULL, Long.MIN_VALUE, END_CURSOR), received);
    }

    @Test
    void convertsFalseSymbolsEofAndMultipleValues() {
        answer = -1;
        assertEquals(false, call(Library.SRFI_135, "textual-contains", FIVE, FIVE));

        answer = List.of();
        call(Library.SRFI_140, "string-split", FIVE, FIVE, new Datum.Symbol("strict-infix"), false);
        assertEquals(List.of(FIVE, FIVE, Grammar.STRICT_INFIX, -1), received);

        answer = null;
        assertEquals(Datum.Marker.EOF, call(Library.SRFI_140, "read-line"));

        answer = new Srfi13Internals.RestAndRange(List.of(7), 1, 2);
        assertEquals(
                new Datum.Values(List.of(List.of(7), 1, 2)),
                call(Library.SRFI_13, "string-parse-start+end", true, FIVE, List.of(1, 2, 7)));
    }

    @Test
    void aWrongArgumentNamesTheProcedure() {
        assertEquals("string-pad: takes 2 to 5 arguments, but was given 1", errorOf("string-pad", FIVE));
        assertEquals("string=?: takes 2 or more arguments, but was given 1", errorOf("string=?", FIVE));
        assertEquals(
                "string-pad: argument 3 (fill) must be a character, but is 48", errorOf("string-pad", FIVE, 3, 48));
        assertEquals(
                "string-split: argument 4 (limit) must be #f or a non-negative exact integer, but is -1",
                errorOf("string-split", FIVE, FIVE, new Datum.Symbol("infix"), -1));
        assertEquals(
                "string-join: argument 1 (strings), each item, must be a string, but is #t",
                errorOf("string-join", List.of(true)));
    }

    @Test
    void anOptionalPartMayBeMissingButNotTheLibrary() {
        Srfi13 bare = fake(Srfi13.class, InvocationHandler::invokeDefault);
        Backend only13 = fake(Backend.class, (self, method, arguments) -> switch (method.getName()) {
            case "srfi13" -> bare;
            case "name" -> "only13";
            default -> InvocationHandler.invokeDefault(self, method, arguments);
        });

        Map<String, Datum.Callable> bound = Library.SRFI_13.bind(only13, Host.NEUTRAL);

        assertTrue(bound.containsKey("string-pad"));
        assertFalse(bound.containsKey("kmp-step"));
        assertThrows(UnsupportedOperationException.class, () -> Library.SRFI_130.bind(only13, Host.NEUTRAL));
    }

    @Test
    void anyAnnotatedInterfaceIsALibraryAndCallbacksThrowUnwrapped() {
        Datum.Callable twice = bind(Library.of("dialect", Dialect.class, backend -> new Dialect() {}))
                .get("twice");
        Datum.Callable next = arguments -> new Datum.Char(((Datum.Char) arguments[0]).scalar() + 1);
        Error escape = new Error("escape");
        Datum.Callable escaping = arguments -> {
            throw escape;
        };

        assertEquals(new Datum.Char('c'), twice.call(next, new Datum.Char('a')));
        assertSame(escape, assertThrows(Error.class, () -> twice.call(escaping, new Datum.Char('a'))));
    }

    private String errorOf(String name, Object... arguments) {
        return assertThrows(IllegalArgumentException.class, () -> call(Library.SRFI_140, name, arguments))
                .getMessage();
    }

    private Object call(Library library, String name, Object... arguments) {
        return bind(library).get(name).call(arguments);
    }

    private Map<String, Datum.Callable> bind(Library library) {
        return library.bind(recording(Backend.class), Host.NEUTRAL);
    }

    private <T> T recording(Class<T> type) {
        return fake(type, (self, method, arguments) -> {
            if (method.getReturnType().getSimpleName().startsWith("Srfi")) {
                return recording(method.getReturnType());
            }
            received = arguments == null ? List.of() : Arrays.asList(arguments);
            return answer;
        });
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
