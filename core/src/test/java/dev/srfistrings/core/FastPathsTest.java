package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds every overload of every procedure, on flat texts, to its answer on the least kernel, which has no fast path. The
 * lengths lie on both sides of each threshold, and the second string is mostly cut from the first.
 */
class FastPathsTest {
    private static final int TRIALS = 150;
    private static final int[] THRESHOLDS = {1, 1, 2, 2, 4, 4, 8, 8, 12, 16, 24, 32, 64, 128, 256, 512, 1024, 1056};

    /** The wide letters share bytes with each other and with ASCII, and some change their length with their case. */
    private static final int[][] ALPHABETS = {
        {'a', 'b'},
        {'a', 'A', 'z', ' ', ',', '?', '@', '`', 0},
        {'a', 's', ' ', 0xE9, 0xC9, 0xDF, 0xFF},
        {0x3B1, 0x3A3, 0x3C3, 0x391, ' '},
        {0x6161, 0x6100, 0x61, 0x2C00, ',', 0xFFFF},
        {0x10100, 0x101, 0x1, 0x10400, 0x10428, 0xFFFF},
        {'a', 0xE9, 0x3BB, 0x4E2D, 0x1F600, ' ', 0x3000, 0x130, 0xFB01}
    };

    private static final Map<Class<?>, Function<Backend, Object>> LIBRARIES = Map.of(
            Srfi13.class,
            Backend::srfi13,
            Srfi130.class,
            Backend::srfi130,
            Srfi135.class,
            Backend::srfi135,
            Srfi140.class,
            Backend::srfi140);

    private static final Set<Class<?>> TYPES = Set.of(
            int.class,
            long.class,
            Textual.class,
            Text.class,
            MutableText.class,
            Piece.class,
            Textual[].class,
            Piece[].class,
            List.class,
            int[].class,
            byte[].class,
            Grammar.class,
            CharSet.class,
            IntPredicate.class,
            IntUnaryOperator.class,
            CharFolder.class,
            Object.class);

    @TestFactory
    Stream<DynamicTest> aFastPathAgreesWithTheGeneralOne() {
        return LIBRARIES.keySet().stream()
                .flatMap(library -> Arrays.stream(library.getMethods())
                        .filter(method -> TYPES.containsAll(List.of(method.getParameterTypes()))
                                && method.getParameterCount() > 0
                                && method.getExceptionTypes().length == 0)
                        .map(method -> DynamicTest.dynamicTest(
                                library.getSimpleName() + " " + method.getName() + "/" + method.getParameterCount(),
                                () -> check(library, method))))
                .sorted(Comparator.comparing(DynamicTest::getDisplayName));
    }

    private static void check(Class<?> library, Method method) throws IllegalAccessException {
        for (int trial = 0; trial < TRIALS; trial++) {
            long seed = method.toString().hashCode() * 1000L + trial;
            Backend flat = trial % 2 == 0 ? FlatBackends.FIXED : FlatBackends.UTF8;
            Backend stranger = trial % 2 == 0 ? FlatBackends.UTF8 : FlatBackends.FIXED;
            Call general = new Call(seed, PlainBackend.INSTANCE, PlainBackend.INSTANCE);

            assertEquals(
                    general.outcome(library, method),
                    new Call(seed, flat, stranger).outcome(library, method),
                    () -> flat + ", seed " + seed + ", " + general.shown);
        }
    }

    /** One call, whose arguments depend on the seed alone. */
    private static final class Call {
        private final SplittableRandom random;
        private final Backend backend;
        private final Backend stranger;
        private final int[] alphabet;
        private final int[] first;
        private final List<Textual> strings = new ArrayList<>();
        private final List<Object> shown = new ArrayList<>();
        private int sequenceLength;
        private int lastStart;

        Call(long seed, Backend backend, Backend stranger) {
            random = new SplittableRandom(seed);
            this.backend = backend;
            this.stranger = stranger;
            alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
            first = chars(alphabet);
        }

        private int length() {
            return THRESHOLDS[random.nextInt(THRESHOLDS.length)] + random.nextInt(-1, 2);
        }

        /** Often one letter fills the string but for a few others, so that a search goes far. */
        private int[] chars(int[] letters) {
            int odds = random.nextBoolean() ? 1 : 200;
            return IntStream.range(0, length())
                    .map(index -> letters[random.nextInt(odds) == 0 ? random.nextInt(letters.length) : 0])
                    .toArray();
        }

        private int[] relative() {
            int length = Math.min(length(), first.length);
            int[] starts = {0, first.length - length, random.nextInt(first.length - length + 1)};
            int start = starts[random.nextInt(starts.length)];
            int[] chars = random.nextInt(4) == 0 ? first.clone() : Arrays.copyOfRange(first, start, start + length);
            switch (chars.length == 0 ? 0 : random.nextInt(6)) {
                case 0 -> chars = chars(ALPHABETS[random.nextInt(ALPHABETS.length)]);
                case 1 -> chars[random.nextInt(chars.length)] = letter();
                case 2 ->
                    chars = new String(chars, 0, chars.length)
                            .toUpperCase(Locale.ROOT)
                            .codePoints()
                            .toArray();
                default -> {}
            }
            return chars;
        }

        private int letter() {
            return alphabet[random.nextInt(alphabet.length)];
        }

        private Textual string(Class<?> type, boolean isMain) {
            int[] chars = isMain ? first : relative();
            Text text = (random.nextInt(5) == 0 ? stranger : backend).text(new String(chars, 0, chars.length));
            return type == MutableText.class || (type != Text.class && random.nextInt(4) == 0)
                    ? backend.mutable(text)
                    : text;
        }

        private Object argument(Method method, Parameter parameter) {
            Class<?> type = parameter.getType();
            if (Piece.class.isAssignableFrom(type)) {
                boolean isAffix = method.getName().matches("is(Pre|Suf)fix.*");
                strings.add(string(type, strings.size() == (isAffix ? 1 : 0)));
                sequenceLength = strings.get(strings.size() - 1).length();
                return strings.get(strings.size() - 1);
            } else if (type.isPrimitive()) {
                return number(parameter);
            } else if (type == List.class && parameter.getName().equals("chars")) {
                sequenceLength = first.length;
                return Arrays.stream(first).boxed().toList();
            } else if (type == List.class || type == Textual[].class || type == Piece[].class) {
                Textual[] several = IntStream.range(0, random.nextInt(5))
                        .mapToObj(slot -> string(Textual.class, false))
                        .toArray(Textual[]::new);
                return type == List.class ? List.of(several) : several;
            } else if (type == int[].class) {
                sequenceLength = first.length;
                return first;
            } else if (type == byte[].class) {
                byte[] bytes = new String(first, 0, first.length)
                        .getBytes(
                                method.getName().equals("fromUtf8")
                                        ? StandardCharsets.UTF_8
                                        : StandardCharsets.UTF_16LE);
                sequenceLength = bytes.length;
                return bytes;
            }
            return function(type);
        }

        private Object function(Class<?> type) {
            int letter = letter();
            if (type == Grammar.class) {
                return List.of(Grammar.values()).get(random.nextInt(Grammar.values().length));
            } else if (type == IntUnaryOperator.class) {
                return (IntUnaryOperator) ch -> ch % 3 == 0 ? letter : ch;
            } else if (type == CharFolder.class) {
                return (CharFolder<Integer>) (ch, hash) -> 33 * hash + ch;
            } else if (type == Object.class) {
                return 1;
            }
            List<IntPredicate> criteria = List.of(
                    CharSet.of(letter), CharSet.of(letter).negate(), CharSet.of(letter, letter()), ch -> ch == letter);
            return criteria.get(random.nextInt(type == CharSet.class ? 3 : 4));
        }

        private int number(Parameter parameter) {
            String name = parameter.getName();
            int length = name.endsWith("1") || name.startsWith("target")
                    ? strings.get(0).length()
                    : sequenceLength;
            boolean isAtEdge = random.nextBoolean();
            if (parameter.isAnnotationPresent(Char.class)) {
                return letter();
            } else if (name.matches(".*[sS]tart.?")) {
                lastStart = isAtEdge ? 0 : random.nextInt(length + 1);
                return lastStart;
            } else if (name.matches(".*[eE]nd.?")) {
                return isAtEdge ? length : random.nextInt(lastStart, length + 1);
            }
            return name.equals("limit")
                    ? random.nextInt(-1, 3)
                    : random.nextInt(name.equals("count") ? 10 : Math.max(20, length + 20));
        }

        List<Object> outcome(Class<?> library, Method method) throws IllegalAccessException {
            Object[] arguments = Arrays.stream(method.getParameters())
                    .map(parameter -> argument(method, parameter))
                    .toArray();
            Arrays.stream(arguments).map(Call::plain).forEach(shown::add);
            try {
                Object result = method.invoke(LIBRARIES.get(library).apply(backend), arguments);
                if (result instanceof Long cursor && cursor != -1) {
                    result = backend.srfi130().cursorToIndex(strings.get(0), cursor);
                } else if (result instanceof Textual string) {
                    // Equality relies on the invariants of a flat text, and so shows a result that breaks them.
                    Text text = string instanceof MutableText mutable ? mutable.toText() : (Text) string;
                    assertEquals(backend.text(text.toString()), text);
                }
                return Arrays.asList(plain(result), plain(strings));
            } catch (InvocationTargetException refused) {
                return List.of(refused.getCause().toString());
            }
        }

        private static Object plain(Object value) {
            if (value instanceof Textual string) {
                return Arrays.toString(string.codePoints().toArray());
            } else if (value instanceof List<?> list) {
                return list.stream().map(Call::plain).toList();
            }
            return value != null && value.getClass().isArray() ? Arrays.deepToString(new Object[] {value}) : value;
        }
    }
}
