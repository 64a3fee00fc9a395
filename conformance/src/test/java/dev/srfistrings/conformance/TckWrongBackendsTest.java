package dev.srfistrings.conformance;

import static dev.srfistrings.conformance.AlteredBackend.REAL;
import static dev.srfistrings.conformance.AlteredBackend.instead;
import static dev.srfistrings.conformance.AlteredBackend.where;
import static dev.srfistrings.conformance.AlteredBackend.withArguments;
import static dev.srfistrings.conformance.AlteredBackend.withResult;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Backends with one plausible mistake each, and the rules that must catch it without {@code --strict}. */
class TckWrongBackendsTest {
    @TestFactory
    Stream<DynamicTest> utf16ShowsThrough() {
        return Stream.of(
                caught("reads a UTF-16 unit", "srfi135.text-ref.value", instead("textRef", args ->
                        (int) args[0].toString().charAt((int) args[1]))),
                caught(
                        "finds a UTF-16 index",
                        "srfi140.string-contains.value",
                        withResult(
                                "contains",
                                (args, found) -> (int) found < 0
                                        ? found
                                        : args[0].toString().offsetByCodePoints(0, (int) found))),
                caught(
                        "orders by UTF-16 unit",
                        "srfi13.string<.code-point-order",
                        where(
                                "isLess",
                                (method, args, real) -> args.length == 2
                                        ? args[0].toString().compareTo(args[1].toString()) < 0
                                        : real.call())),
                caught(
                        "pads to a UTF-16 length",
                        "srfi130.string-pad.value",
                        withArguments(
                                "pad",
                                args -> args[1] = Math.max(
                                        0, (int) args[1] - args[0].toString().length() + length(args[0])))),
                caught(
                        "writes no mark for an empty text",
                        "srfi135.textual->utf16.always-marked",
                        instead("toUtf16", args -> args[0].toString().getBytes(UTF_16))),
                caught(
                        "swallows a mark of known order",
                        "srfi140.utf16be->string.keeps-mark",
                        withResult(
                                "fromUtf16Be",
                                (args, text) -> REAL.text(text.toString().replaceFirst("^\uFEFF", "")))));
    }

    @TestFactory
    Stream<DynamicTest> rangesAreMishandled() {
        return Stream.of(
                caught(
                        "ignores the start",
                        "srfi13.string-count.value",
                        withArguments("count", 4, args -> args[2] = 0)),
                caught(
                        "ignores the end",
                        "srfi135.textual-index.value",
                        withArguments("index", 4, args -> args[3] = length(args[0]))),
                caught(
                        "ignores the second start",
                        "srfi135.textual-contains-right.value",
                        withArguments("containsRight", 6, args -> args[4] = 0)),
                caught("ignores the second range", "srfi13.string-replace.value", withArguments("replace", 6, args -> {
                    args[4] = 0;
                    args[5] = length(args[1]);
                })),
                caught(
                        "answers relative to the start",
                        "srfi13.string-skip.value",
                        withResult(
                                "skip",
                                (args, found) ->
                                        args.length == 4 && (int) found >= 0 ? (int) found - (int) args[2] : found)),
                caught(
                        "wraps a negative position as % does",
                        "srfi135.textual-replicate.rotates", withArguments("replicate", args -> {
                            int shift = Math.abs((int) args[1]) - (int) args[1];
                            args[1] = (int) args[1] + shift;
                            args[2] = (int) args[2] + shift;
                        })),
                caught(
                        "points at the match, as SRFI 13 does",
                        "srfi130.string-index-right.after-the-match",
                        withResult(
                                "indexRight",
                                (args, cursor) -> REAL.srfi130().cursorPrev((Textual) args[0], (long) cursor))));
    }

    @TestFactory
    Stream<DynamicTest> storageIsAliased() {
        return Stream.of(
                caught(
                        "copies a string to itself",
                        "srfi13.string-copy.own-storage",
                        where("copy", (method, args, real) -> args[0] instanceof MutableText ? args[0] : real.call())),
                caught(
                        "copies a text to itself",
                        "srfi135.textual-copy.new-object",
                        where(
                                "copy",
                                (method, args, real) ->
                                        args.length == 1 && args[0] instanceof Text ? args[0] : real.call())),
                caught(
                        "returns an unchanged argument",
                        "srfi13.string-upcase.fresh-result",
                        withResult(
                                "upcase",
                                (args, upper) -> upper.toString().equals(args[0].toString()) ? args[0] : upper)),
                caught(
                        "copies forward over its own source",
                        "srfi140.string-copy!.overlap",
                        instead("copyInto", args -> {
                            int start = args.length == 5 ? (int) args[3] : 0;
                            int end = args.length == 5 ? (int) args[4] : length(args[2]);
                            for (int index = start; index < end; index++) {
                                ((MutableText) args[0])
                                        .set((int) args[1] + index - start, ((Textual) args[2]).ref(index));
                            }
                            return null;
                        })),
                caught(
                        "deletes before it reads itself",
                        "srfi140.string-replace!.onto-itself",
                        withArguments("replaceInPlace", args -> {
                            ((MutableText) args[0]).replace((int) args[1], (int) args[2], REAL.text(""));
                            args[2] = args[1];
                        })));
    }

    @TestFactory
    Stream<DynamicTest> chunksAndWidthsShow() {
        return Stream.of(
                caught(
                        "has a wrong byte at the edge of a chunk",
                        "srfi135.textual->utf8.value",
                        withResult("toUtf8", (args, bytes) -> {
                            if (((byte[]) bytes).length > 4096) {
                                ((byte[]) bytes)[4096] ^= 1;
                            }
                            return bytes;
                        })),
                caught(
                        "misses a match that spans two chunks",
                        "srfi135.textual-contains.across-chunks",
                        withResult(
                                "contains",
                                (args, found) -> args.length == 2
                                                && (int) found % 64 + length(args[1]) > 64
                                                && length(args[1]) <= 64
                                        ? -1
                                        : found)),
                caught("hashes by chunk", "srfi13.string-hash.by-characters", hashingByChunk()),
                caught("does not widen for a write", "srfi13.string-set!.changes-width", withArguments("set", args -> {
                    if (((Textual) args[0]).codePoints().allMatch(ch -> ch <= 0xFF)) {
                        args[2] = (int) args[2] & 0xFF;
                    }
                })));
    }

    @TestFactory
    Stream<DynamicTest> fieldsAreMishandled() {
        return Stream.of(
                caught(
                        "loses an empty field",
                        "srfi130.string-split.keeps-empty-fields",
                        withResult(
                                "split",
                                (args, fields) -> ((List<?>) fields)
                                        .stream()
                                                .filter(field -> length(field) > 0)
                                                .toList())),
                caught(
                        "counts fields and not splits",
                        "srfi140.string-split.limit-counts-splits",
                        withArguments("split", 4, args -> args[3] = (int) args[3] > 0 ? (int) args[3] - 1 : args[3])),
                caught(
                        "takes strict-infix for infix",
                        "srfi135.textual-join.strict-infix-signals",
                        withArguments(
                                "join",
                                3,
                                args -> args[2] = args[2] == Grammar.STRICT_INFIX ? Grammar.INFIX : args[2])),
                caught(
                        "truncates on the right",
                        "srfi13.string-pad.truncates-left",
                        withArguments(
                                "pad",
                                args -> args[0] = REAL.srfi13()
                                        .take((Textual) args[0], Math.min((int) args[1], length(args[0]))))),
                caught(
                        "trims as String does",
                        "srfi135.textual-trim-both.unicode-whitespace",
                        instead("trimBoth", args -> REAL.text(args[0].toString().strip()))));
    }

    @TestFactory
    Stream<DynamicTest> caseIsMishandled() {
        return Stream.of(
                caught(
                        "folds simply",
                        "srfi135.textual-foldcase.full-folding",
                        instead("foldcase", args -> mapped(args[0], Character::toLowerCase))),
                caught(
                        "compares as equalsIgnoreCase does",
                        "srfi140.string-ci=?.full-folding",
                        instead("isEqualCi", args -> args[0].toString().equalsIgnoreCase(args[1].toString()))),
                caught(
                        "upcases fully in SRFI 13",
                        "srfi13.string-upcase.one-to-one",
                        instead("upcase", args -> REAL.mutable(REAL.srfi135().upcase((Textual) args[0])))),
                caught(
                        "downcases in Turkish",
                        "srfi140.string-downcase.no-locale",
                        instead(
                                "downcase",
                                args -> REAL.text(args[0].toString().toLowerCase(Locale.forLanguageTag("tr"))))),
                caught(
                        "forgets the final sigma",
                        "srfi135.textual-downcase.final-sigma",
                        instead("downcase", args -> mapped(args[0], Character::toLowerCase))),
                caught(
                        "hashes the two sigmas apart",
                        "srfi13.string-hash-ci.final-sigma",
                        instead("hashCi", args -> REAL.srfi13().hash(mapped(args[0], Character::toLowerCase)))));
    }

    @TestFactory
    Stream<DynamicTest> callbacksAreMishandled() {
        return Stream.of(
                caught(
                        "loses the witness",
                        "srfi13.string-any.witness",
                        withResult("anyValue", (args, value) -> value == null || value.equals(false) ? value : true)),
                caught(
                        "does not stop at the deciding character",
                        "srfi135.textual-every.stops-early",
                        withArguments("everyValue", args -> AlteredBackend.testEachCharacter(args))));
    }

    @TestFactory
    Stream<DynamicTest> javaMethodsAreWrong() {
        String rule = "srfi135.subtextual.java-contract";
        return Stream.of(
                caught("finds all texts in order", rule, withTextMethod("compareTo", (text, args) -> 0)),
                caught(
                        "compares as String does",
                        rule,
                        withTextMethod(
                                "compareTo", (text, args) -> text.toString().compareTo(args[0].toString()))),
                caught(
                        "puts the shorter text first",
                        rule,
                        withTextMethod(
                                "compareTo",
                                (text, args) -> length(text) == length(args[0])
                                        ? Textual.compare((Text) text, (Text) args[0])
                                        : length(text) - length(args[0]))),
                caught(
                        "hashes as String does",
                        rule,
                        withTextMethod(
                                "hashCode", (text, args) -> text.toString().hashCode())),
                caught(
                        "equals only its own class",
                        rule,
                        withTextMethod(
                                "equals", (text, args) -> text.getClass().isInstance(args[0]) && text.equals(args[0]))),
                caught(
                        "counts a line too many",
                        "srfi135.subtextual.java-lines",
                        withTextMethod(
                                "lineCount", (text, args) -> text.toString().split("\n", -1).length + 1)),
                caught(
                        "takes an index for a UTF-16 offset",
                        "srfi135.subtextual.java-offsets",
                        withTextMethod("toUtf16Offset", (text, args) -> args[0])),
                caught(
                        "shows no low surrogates",
                        "srfi135.subtextual.java-units",
                        withTextMethod(
                                "asCharSequence",
                                (text, args) -> text.toString().replaceAll("[^\\x00-\\uFFFF]", "?"))),
                caught(
                        "writes nothing",
                        "srfi135.subtextual.java-streams",
                        withTextMethod("writeTo", (text, args) -> null)),
                caught(
                        "moves the caret past the end",
                        "srfi135.subtextual.java-graphemes",
                        withTextMethod("nextGrapheme", (text, args) -> (Integer) args[0] + 1)),
                caught(
                        "streams UTF-16 units",
                        rule,
                        withTextMethod(
                                "codePoints", (text, args) -> text.toString().chars())));
    }

    private static Backend withTextMethod(String name, BiFunction<Object, Object[], Object> body) {
        return withResult(
                "subtextual",
                (given, text) -> AlteredBackend.wrap(
                        Text.class,
                        text,
                        (method, args, real) -> method.getName().equals(name) ? body.apply(text, args) : real.call()));
    }

    /** Mixes in where the first chunk would end, which is the length of the first string that was appended. */
    private static Backend hashingByChunk() {
        Map<Object, Integer> seams = new WeakHashMap<>();
        return AlteredBackend.of((method, args, real) -> {
            Object answer = real.call();
            if (method.getName().equals("append")) {
                seams.put(answer, length(args[0] instanceof Textual[] all ? all[0] : args[0]));
            }
            return method.getName().equals("hash") && args.length == 1
                    ? (Object) ((int) answer ^ seams.getOrDefault(args[0], 0))
                    : answer;
        });
    }

    private static DynamicTest caught(String mistake, String ruleId, Backend wrong) {
        return dynamicTest(mistake, () -> {
            Tck tck = Tck.standard().withRules(ruleId);
            assertEquals(1, tck.rules().size(), ruleId);
            Verdict verdict = tck.judge(wrong, List.of()).apply(tck.rules().get(0));
            assertEquals(Verdict.Status.FAIL, verdict.status(), mistake);
            assertFalse(verdict.failure().actual().contains("ClassCastException"), verdict.message());
        });
    }

    private static int length(Object string) {
        return ((Textual) string).length();
    }

    private static Text mapped(Object string, IntUnaryOperator mapper) {
        return REAL.srfi135().of(((Textual) string).codePoints().map(mapper).toArray());
    }
}
