package dev.srfistrings.conformance;

import static dev.srfistrings.conformance.AlteredBackend.REAL;
import static dev.srfistrings.conformance.AlteredBackend.within;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.conformance.AlteredBackend.Real;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two backends that, between them, choose otherwise than ours wherever the specs allow. Neither may be accused. */
@Tag("slow")
class TckPermittedChoicesTest {
    private static final Set<String> MAY_SHARE = Set.of(
            "take",
            "drop",
            "takeRight",
            "dropRight",
            "pad",
            "padRight",
            "trim",
            "trimRight",
            "trimBoth",
            "filter",
            "delete",
            "remove",
            "substring",
            "split",
            "substringShared",
            "appendShared",
            "concatenateShared",
            "concatenateReverseShared");

    private static final CharSet OTHER_WHITESPACE =
            CharSet.ofRanges('\t', '\r' + 1, ' ', ' ' + 1, 0x85, 0x86, 0x180E, 0x180F, 0x200B, 0x200C);

    private static final Map<String, IntPredicate> ORDERS = Map.of(
            "isLess", sign -> sign < 0,
            "isGreater", sign -> sign > 0,
            "isLessOrEqual", sign -> sign <= 0,
            "isGreaterOrEqual", sign -> sign >= 0);

    @Test
    void otherChoicesInSrfi13And130Pass() {
        Backend backend = within(REAL, Set.of("srfi13"), TckPermittedChoicesTest::otherSrfi13);
        backend = within(backend, Set.of("srfi130"), TckPermittedChoicesTest::indexesAsCursors);
        backend = within(backend, Set.of("srfi13", "srfi130"), TckPermittedChoicesTest::sharing);
        backend = within(backend, Set.of("srfi13", "srfi130"), TckPermittedChoicesTest::otherConstructors);

        // The dialects are built on these two libraries, so they too must stand the choices.
        assertPasses(backend, "srfi-13", "srfi-130", "chibi", "gauche", "vaquero");
    }

    @Test
    void otherChoicesInSrfi135And140Pass() {
        Set<String> both = Set.of("srfi135", "srfi140");
        Backend backend = within(REAL, both, TckPermittedChoicesTest::otherOrder);
        backend = within(backend, both, TckPermittedChoicesTest::otherCodecs);
        backend = within(backend, both, TckPermittedChoicesTest::otherWords);
        backend = within(backend, both, TckPermittedChoicesTest::otherConstructors);
        backend = within(backend, Set.of("srfi140"), TckPermittedChoicesTest::otherSrfi140);

        assertPasses(backend, "srfi-135", "srfi-140");
    }

    private static void assertPasses(Backend backend, String... libraries) {
        Tck tck = Tck.standard().withLibraries(List.of(libraries));

        List<String> accusations = tck.rules().stream()
                .map(tck.judge(backend, List.of()))
                .filter(verdict -> verdict.status() != Verdict.Status.PASS)
                .map(Verdict::message)
                .toList();

        assertEquals("", String.join("\n\n", accusations));
    }

    private static Object otherSrfi13(Method method, Object[] args, Real real) throws Throwable {
        if (method.getName().startsWith("trim") && args.length == 1) {
            return Srfi13.class
                    .getMethod(method.getName(), Textual.class, IntPredicate.class)
                    .invoke(REAL.srfi13(), args[0], OTHER_WHITESPACE);
        }
        if (method.getName().endsWith("Ci")) {
            // As char-ci=? does, keep U+0130 and U+0131 apart from i.
            IntUnaryOperator apart = ch -> ch == 'İ' || ch == 'ı' ? ch + 0xE000 : ch;
            Arrays.setAll(args, at -> args[at] instanceof Textual string ? mapped(string, apart) : args[at]);
        }
        Object answer = real.call();
        return switch (method.getName()) {
            case "contains", "containsCi" -> {
                boolean emptyRange = args.length == 2 ? length(args[0]) == 0 : args[2].equals(args[3]);
                yield emptyRange ? -1 : answer;
            }
            case "hash", "hashCi" -> args.length > 1 && (int) args[1] > 0 ? (int) args[1] - 1 - (int) answer : answer;
            case "whitespace" -> OTHER_WHITESPACE;
            case "makeKmpRestartVector" -> skippingRepeats((int[]) answer, args);
            default -> answer;
        };
    }

    /** Knuth's table, which does not fall back to a character that is sure to fail again. */
    private static int[] skippingRepeats(int[] restart, Object[] args) {
        Textual pattern = (Textual) args[0];
        CharEquality equality = args.length > 1 ? (CharEquality) args[1] : (first, second) -> first == second;
        int start = args.length > 2 ? (int) args[2] : 0;
        for (int index = 1; index < restart.length; index++) {
            int back = restart[index];
            if (back >= 0 && equality.test(pattern.ref(start + index), pattern.ref(start + back))) {
                restart[index] = restart[back];
            }
        }
        return restart;
    }

    private static Object indexesAsCursors(Method method, Object[] args, Real real) throws Throwable {
        if (method.getName().equals("isCursor")) {
            return args[0] instanceof Integer index && index >= 0;
        }
        if (method.getName().equals("forEachCursor")) {
            LongConsumer action = (LongConsumer) args[0];
            args[0] = (LongConsumer) cursor -> action.accept(index(args[1], cursor));
        }
        if (Set.of("everyValue", "anyValue").contains(method.getName()) && args.length == 2) {
            AlteredBackend.testEachCharacter(args);
        }
        Object answer = real.call();
        return method.isAnnotationPresent(Cursor.class) ? (Object) index(args[0], (long) answer) : answer;
    }

    private static long index(Object string, long cursor) {
        return cursor == -1 ? -1 : REAL.srfi130().cursorToIndex((Textual) string, cursor);
    }

    /** Returns an argument itself in place of a result that has the same characters. */
    private static Object sharing(Method method, Object[] args, Real real) throws Throwable {
        Object answer = real.call();
        if (!MAY_SHARE.contains(method.getName())) {
            return answer;
        }
        Map<String, Object> given = new HashMap<>();
        for (Object arg : args) {
            List<?> items =
                    arg instanceof List<?> list ? list : arg instanceof Textual[] array ? List.of(array) : List.of(arg);
            items.stream()
                    .filter(MutableText.class::isInstance)
                    .forEach(item -> given.putIfAbsent(item.toString(), item));
        }
        return answer instanceof List<?> fields
                ? fields.stream().map(field -> twin(field, given)).toList()
                : twin(answer, given);
    }

    private static Object twin(Object result, Map<String, Object> given) {
        return given.getOrDefault(result.toString(), result);
    }

    /** Tabulates from the right, and fills a new string with something else. */
    private static Object otherConstructors(Method method, Object[] args, Real real) throws Throwable {
        if (method.getName().equals("tabulate")) {
            int[] chars = new int[(int) args[1]];
            for (int index = chars.length - 1; index >= 0; index--) {
                chars[index] = ((IntUnaryOperator) args[0]).applyAsInt(index);
            }
            args[0] = (IntUnaryOperator) index -> chars[index];
        }
        if (method.getName().equals("makeString") && args != null && args.length == 1) {
            return REAL.srfi13().makeString((int) args[0], '?');
        }
        return real.call();
    }

    /** Orders texts backwards by UTF-16 unit. */
    private static Object otherOrder(Method method, Object[] args, Real real) throws Throwable {
        IntPredicate inOrder = ORDERS.get(method.getName().replace("Ci", ""));
        if (inOrder == null) {
            return real.call();
        }
        List<Textual> chain = new ArrayList<>(List.of((Textual) args[0], (Textual) args[1]));
        chain.addAll(List.of((Textual[]) args[2]));
        if (method.getName().endsWith("Ci")) {
            chain.replaceAll(REAL.srfi135()::foldcase);
        }
        return IntStream.range(1, chain.size())
                .map(at -> chain.get(at).toString().compareTo(chain.get(at - 1).toString()))
                .allMatch(inOrder);
    }

    /** Plain UTF-16 is little-endian, and UTF-8 loses its mark. */
    private static Object otherCodecs(Method method, Object[] args, Real real) throws Throwable {
        switch (method.getName()) {
            case "toUtf16" -> {
                byte[] bytes = (byte[]) real.call();
                for (int at = 0; at < bytes.length; at += 2) {
                    byte high = bytes[at];
                    bytes[at] = bytes[at + 1];
                    bytes[at + 1] = high;
                }
                return bytes;
            }
            case "fromUtf16" -> {
                byte[] bytes = range(args);
                boolean marked = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[0] ^ bytes[1]) == 1;
                return marked ? real.call() : REAL.srfi135().fromUtf16Le(bytes);
            }
            case "fromUtf8" -> {
                return like(real.call(), REAL.text(new String(range(args), UTF_8).replaceFirst("^\uFEFF", "")));
            }
            default -> {
                return real.call();
            }
        }
    }

    private static byte[] range(Object[] args) {
        return args.length == 1 ? (byte[]) args[0] : Arrays.copyOfRange((byte[]) args[0], (int) args[1], (int) args[2]);
    }

    /** A word also starts after punctuation or a digit. */
    private static Object otherWords(Method method, Object[] args, Real real) throws Throwable {
        if (!method.getName().equals("titlecase")) {
            return real.call();
        }
        List<Text> words = Arrays.stream(args[0].toString().split("(?<=[\\p{P}\\p{N}])"))
                .map(word -> REAL.srfi135().titlecase(REAL.text(word)))
                .toList();
        return like(real.call(), REAL.srfi135().concatenate(words));
    }

    /** R7RS lets downcasing forget the final sigma. */
    private static Object otherSrfi140(Method method, Object[] args, Real real) throws Throwable {
        if (method.getName().equals("downcase")) {
            Text plain = mapped((Textual) args[0], ch -> ch == 'Σ' ? 'σ' : ch);
            return like(real.call(), REAL.srfi135().downcase(plain));
        }
        return real.call();
    }

    /** Returns {@code content} as a mutable string if {@code model} is one. */
    private static Textual like(Object model, Text content) {
        return model instanceof MutableText ? REAL.mutable(content) : content;
    }

    private static Text mapped(Textual string, IntUnaryOperator mapper) {
        return REAL.srfi135().of(string.codePoints().map(mapper).toArray());
    }

    private static int length(Object string) {
        return ((Textual) string).length();
    }
}
