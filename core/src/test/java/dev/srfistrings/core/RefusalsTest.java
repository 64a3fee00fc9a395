package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Spoils each number of each procedure in turn. The procedure itself must refuse it, and not some code further in. */
class RefusalsTest {
    private static final Backend BACKEND = PlainBackend.INSTANCE;

    /** Positions in a string that is repeated for ever, which may be anything. */
    private static final Set<String> UNBOUNDED = Set.of("from", "to");

    static Stream<Arguments> libraries() {
        return Stream.of(
                Arguments.of(Srfi13.class, BACKEND.srfi13()),
                Arguments.of(Srfi13Internals.class, BACKEND.srfi13().internals()),
                Arguments.of(Srfi130.class, BACKEND.srfi130()),
                Arguments.of(Srfi135.class, BACKEND.srfi135()),
                Arguments.of(Srfi140.class, BACKEND.srfi140()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("libraries")
    void aBadNumberIsRefusedUnderTheProceduresName(Class<?> type, Object library) throws IllegalAccessException {
        List<String> faults = new ArrayList<>();
        int refusals = 0;
        for (Method method : type.getMethods()) {
            Procedure procedure = method.getAnnotation(Procedure.class);
            if (procedure == null) {
                continue;
            }
            String name =
                    type == Srfi135.class && !procedure.srfi135().isEmpty() ? procedure.srfi135() : procedure.value();
            Parameter[] parameters = method.getParameters();
            for (int slot = 0; slot < parameters.length; slot++) {
                for (int bad : badValuesOf(parameters[slot])) {
                    Object[] arguments = Arrays.stream(parameters)
                            .map(RefusalsTest::goodValueOf)
                            .toArray();
                    arguments[slot] = bad;
                    String message = refusalOf(method, library, arguments).orElse("accepted");
                    refusals++;
                    if (!message.startsWith(name + ": ")) {
                        faults.add(name + " with " + parameters[slot].getName() + " = " + bad + ": " + message);
                    }
                }
            }
        }
        assertEquals(List.of(), faults);
        assertTrue(refusals > 0);
    }

    private static Optional<String> refusalOf(Method method, Object library, Object[] arguments)
            throws IllegalAccessException {
        try {
            method.invoke(library, arguments);
            return Optional.empty();
        } catch (InvocationTargetException refusal) {
            return Optional.of(String.valueOf(refusal.getCause().getMessage()));
        }
    }

    private static List<Integer> badValuesOf(Parameter parameter) {
        String name = parameter.getName();
        if ((parameter.getType() != int.class && parameter.getType() != long.class) || UNBOUNDED.contains(name)) {
            return List.of();
        }
        if (parameter.isAnnotationPresent(Char.class)) {
            return List.of(-2, 0xD800, 0xDFFF, 0x110000);
        }
        boolean isPosition = name.matches("(?i).*(start|end)[12]?|at|index|cursor|matched");
        return isPosition ? List.of(-2, 5) : List.of(-2);
    }

    /** Every string and array has four items, and every range is from 0 to 2. */
    private static Object goodValueOf(Parameter parameter) {
        boolean ofChars = parameter.isAnnotationPresent(Char.class);
        return switch (parameter.getType().getSimpleName()) {
            case "int", "long" -> ofChars ? 'a' : parameter.getName().matches("(?i).*start[12]?|from") ? 0 : 2;
            case "Text", "Textual", "Piece" -> BACKEND.text("abcd");
            case "MutableText" -> BACKEND.mutable(BACKEND.text("abcd"));
            case "byte[]" -> new byte[] {0, 'a', 0, 'b'};
            case "int[]" -> ofChars ? new int[] {'a', 'b', 'c', 'd'} : new int[] {-1, 0, 0, 0};
            case "List" -> ofChars ? List.of(97, 98, 99, 100) : List.of(BACKEND.text("abcd"));
            case "Object", "Number" -> 1;
            case "Reader" -> new StringReader("abcd");
            case "Grammar" -> Grammar.INFIX;
            case "CharSet" -> CharSet.FULL;
            case "CharEquality" -> CharEquality.EXACT;
            case "CharFolder" -> (CharFolder<Object>) (ch, accumulated) -> accumulated;
            case "IntPredicate" -> (IntPredicate) ch -> false;
            case "IntUnaryOperator" -> (IntUnaryOperator) ch -> 'a';
            case "IntFunction" -> (IntFunction<?>) ch -> BACKEND.text("a");
            case "IntConsumer" -> (IntConsumer) ch -> {};
            case "LongConsumer" -> (LongConsumer) cursor -> {};
            default -> throw new AssertionError("no sample of " + parameter);
        };
    }
}
