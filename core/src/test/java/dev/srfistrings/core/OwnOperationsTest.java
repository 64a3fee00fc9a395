package dev.srfistrings.core;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.api.meta.Procedure;
import dev.srfistrings.api.partial.PartialSrfi135;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The door for a backend's own code. */
class OwnOperationsTest {
    private int ownCalls;
    private int reads;

    private class Bare extends KernelBackend {
        Bare(Class<? extends KernelText> textClass) {
            super("bare", textClass);
        }

        @Override
        public KernelText fromRun(Run run) {
            return new Counted(run);
        }
    }

    private class Counted extends KernelText {
        private final int[] chars;

        Counted(Run run) {
            super(run.length());
            chars = run.toString().codePoints().toArray();
        }

        @Override
        public int at(int index) {
            reads++;
            return chars[index];
        }
    }

    private final class Ordered extends Counted {
        Ordered(Run run) {
            super(run);
        }

        @Override
        public int compareTo(Text other) {
            return counted(super.compareTo(other));
        }
    }

    private <T> T counted(T result) {
        ownCalls++;
        return result;
    }

    private final class Overriding extends Bare {
        Overriding() {
            super(Ordered.class);
        }

        @Override
        public KernelText fromRun(Run run) {
            return new Ordered(run);
        }

        @Override
        public int indexOf(Storage text, int start, int end, Storage pattern, int from, int to) {
            return counted(super.indexOf(text, start, end, pattern, from, to));
        }

        @Override
        public int lastIndexOf(Storage text, int start, int end, Storage pattern, int from, int to) {
            return counted(super.lastIndexOf(text, start, end, pattern, from, to));
        }

        @Override
        public int hash(Storage text, int start, int end) {
            return counted(super.hash(text, start, end));
        }

        @Override
        public KernelText upcase(Storage text) {
            return counted(super.upcase(text));
        }

        @Override
        public KernelText downcase(Storage text) {
            return counted(super.downcase(text));
        }

        @Override
        public KernelText foldcase(Storage text) {
            return counted(super.foldcase(text));
        }

        @Override
        public KernelText titlecase(Storage text) {
            return counted(super.titlecase(text));
        }

        @Override
        public byte[] toUtf8(Storage text, int start, int end) {
            return counted(super.toUtf8(text, start, end));
        }

        @Override
        public byte[] toUtf16(Storage text, int start, int end, ByteOrder order) {
            return counted(super.toUtf16(text, start, end, order));
        }

        @Override
        public KernelText fromUtf8(byte[] bytes, int start, int end) {
            return counted(super.fromUtf8(bytes, start, end));
        }

        @Override
        public KernelText fromUtf16(byte[] bytes, int start, int end, ByteOrder order) {
            return counted(super.fromUtf16(bytes, start, end, order));
        }
    }

    @Test
    void aProcedureIsCalledOwnExactlyIfItRunsAnOverride() throws IllegalAccessException {
        Backend backend = new Overriding();
        Map<Class<?>, Object> libraries = Map.of(
                Srfi13.class,
                backend.srfi13(),
                Srfi130.class,
                backend.srfi130(),
                Srfi135.class,
                backend.srfi135(),
                Srfi140.class,
                backend.srfi140());
        for (Map.Entry<Class<?>, Object> library : libraries.entrySet()) {
            for (Method procedure : proceduresOf(library.getKey())) {
                Object[] arguments = wholeArguments(backend, procedure);
                ownCalls = 0;
                try {
                    procedure.invoke(library.getValue(), arguments);
                } catch (InvocationTargetException unfitArguments) {
                    // Such a procedure takes a callback or a list, and none of those rests on an operation.
                }
                assertEquals(ownCalls == 0, ((Inheriting) library.getValue()).inherits(procedure), procedure::toString);
            }
        }
    }

    private static List<Method> proceduresOf(Class<?> library) {
        return Arrays.stream(library.getMethods())
                .filter(method -> method.isAnnotationPresent(Procedure.class))
                .toList();
    }

    private static Object[] wholeArguments(Backend backend, Method procedure) {
        return Arrays.stream(procedure.getParameters())
                .map(parameter -> {
                    int number = parameter.getName().matches("end.?|limit") ? 2 : 0;
                    return switch (parameter.getType().getSimpleName()) {
                        case "int" -> number;
                        case "long" -> (Object) (long) number;
                        case "Textual", "Text" -> backend.text("ab");
                        case "Textual[]" -> new Textual[0];
                        case "byte[]" -> "a".getBytes(UTF_16LE);
                        case "Grammar" -> Grammar.INFIX;
                        default -> null;
                    };
                })
                .toArray();
    }

    @Test
    void anOverrideAlsoGetsFlatTextsOfAnotherBackend() {
        Srfi135 srfi135 = new Overriding().srfi135();
        Text first = FlatBackends.UTF8.text("abc");
        Text second = FlatBackends.UTF8.text("zz");
        for (Runnable call :
                List.<Runnable>of(() -> srfi135.contains(first, second), () -> srfi135.isEqualCi(first, second))) {
            ownCalls = 0;
            call.run();
            assertTrue(ownCalls > 0);
        }
    }

    @Test
    void onePartialLibraryReplacesOneProcedure() {
        Backend backend = new Bare(Counted.class);
        PartialSrfi135 srfi135 = new PartialSrfi135(backend.srfi135()) {
            @Override
            public Text copy(Textual s, int start, int end) {
                return backend.text("mine");
            }
        };

        assertEquals("mine", srfi135.copy(backend.text("ab")).toString());
        assertEquals("AB", srfi135.upcase(backend.text("ab")).toString());
        assertEquals(
                List.of("copy"),
                proceduresOf(Srfi135.class).stream()
                        .filter(procedure -> !srfi135.inherits(procedure))
                        .map(Method::getName)
                        .toList());
    }

    @Test
    void shortSearchesReadEachCharacterAFewTimes() {
        Backend backend = new Bare(Counted.class);
        Text words = backend.text("a ".repeat(2000));
        List<Runnable> scans = List.of(
                () -> backend.srfi13().tokenize(words),
                () -> backend.srfi135().split(words, backend.text(" ")),
                () -> backend.srfi135().split(words, backend.text(" a")),
                () -> IntStream.range(1, 2000)
                        .forEach(start -> backend.srfi135().prefixLength(words, words, 0, 4000, 2 * start - 1, 4000)));
        for (Runnable scan : scans) {
            reads = 0;
            scan.run();
            assertTrue(reads <= 20 * words.length(), reads + " reads");
        }
    }

    @Test
    void ignoringCaseStopsAtTheFirstDifference() {
        Backend backend = new Bare(Counted.class);
        Text first = backend.text("Straße " + "a".repeat(5000));
        Text second = backend.text("STRASSE," + "a".repeat(5000));

        assertTrue(backend.srfi135().isLessCi(first, second));
        assertTrue(reads <= 40, reads + " reads");
    }

    @Test
    void aBackendWithoutABufferStillHasMutableStrings() {
        Backend backend = new Bare(Counted.class);
        MutableText string = backend.mutable(backend.text("abc"));
        string.set(0, '€');
        string.replace(1, 2, backend.text("😀😀😀😀😀😀😀😀"));
        string.replace(2, 8, backend.text(""));

        assertEquals("€😀😀c", string.toText().toString());
    }
}
