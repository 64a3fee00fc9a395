package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.TextMatcher;
import dev.srfistrings.api.Textual;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines, offsets, UTF-16 units and graphemes, held against a plain count of the characters. */
final class PositionContract {
    private static final int SAMPLES = 12;

    /** Each is one cluster in every version of Unicode since 11, and none joins the next. */
    private static final List<String> CLUSTERS = List.of(
            "\r\n",
            "e\u0301\u0323",
            "\uD83D\uDC69\u200D\uD83D\uDC69\u200D\uD83D\uDC67",
            "\uD83C\uDDEC\uD83C\uDDF7",
            "\uD83C\uDDEF\uD83C\uDDF5",
            "\u1112\u1161\u11AB",
            "\uD83D\uDC4D\uD83C\uDFFD",
            "x" + "\u0301".repeat(20),
            "\r",
            "a");

    private static final Pattern WIDE_OR_LF = Pattern.compile("[^\\x00-\\x7F]+|\n");

    private PositionContract() {}

    /** Returns both ends and some numbers between, since a backend may take linear time for each. */
    private static int[] samplesUpTo(int most) {
        return IntStream.rangeClosed(0, SAMPLES)
                .map(sample -> (int) ((long) most * sample / SAMPLES))
                .distinct()
                .toArray();
    }

    static void checkLines(Backend backend, Textual string, int[] chars) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        List<Integer> ends = new ArrayList<>();
        for (int index = 0; index < chars.length; index++) {
            if (chars[index] == '\r' || chars[index] == '\n') {
                ends.add(index);
                index += chars[index] == '\r' && index + 1 < chars.length && chars[index + 1] == '\n' ? 1 : 0;
                starts.add(index + 1);
            }
        }
        ends.add(chars.length);
        agree(starts.size(), string.lineCount(), "lineCount()");
        for (int line : samplesUpTo(starts.size() - 1)) {
            int start = starts.get(line);
            int end = ends.get(line);
            agree(start, string.lineStart(line), "lineStart(" + line + ")");
            agree(end, string.lineEnd(line), "lineEnd(" + line + ")");
            agree(
                    new String(chars, start, end - start),
                    backend.line(string, line).toString(),
                    "line " + line);
            int last = line + 1 < starts.size() ? starts.get(line + 1) - 1 : end;
            agree(line, string.lineOf(start), "lineOf(" + start + ")");
            agree(line, string.lineOf(last), "lineOf(" + last + ")");
        }
        refuses(() -> string.lineStart(starts.size()), "lineStart beyond the last line");
        refuses(() -> string.lineOf(chars.length + 1), "lineOf beyond the end");
    }

    static void checkOffsets(Textual string, int[] chars) {
        for (int index : samplesUpTo(chars.length)) {
            String before = new String(chars, 0, index);
            String next = new String(chars, index, Math.min(1, chars.length - index));
            int units = before.length();
            int bytes = utf8Length(before);
            agree(units, string.toUtf16Offset(index), "toUtf16Offset(" + index + ")");
            agree(bytes, string.toUtf8Offset(index), "toUtf8Offset(" + index + ")");
            for (int unit : new int[] {units, units + Math.max(0, next.length() - 1)}) {
                agree(index, string.fromUtf16Offset(unit), "fromUtf16Offset(" + unit + ")");
            }
            for (int offset : new int[] {bytes, bytes + Math.max(0, utf8Length(next) - 1)}) {
                agree(index, string.fromUtf8Offset(offset), "fromUtf8Offset(" + offset + ")");
            }
        }
        String whole = new String(chars, 0, chars.length);
        refuses(() -> string.fromUtf16Offset(whole.length() + 1), "fromUtf16Offset beyond the end");
        refuses(() -> string.fromUtf8Offset(-1), "fromUtf8Offset(-1)");
    }

    private static int utf8Length(String string) {
        return string.getBytes(StandardCharsets.UTF_8).length;
    }

    static void checkUnits(Textual string, int[] chars) {
        String expected = new String(chars, 0, chars.length);
        CharSequence units = string.asCharSequence();
        agree(expected.length(), units.length(), "the length of asCharSequence()");
        for (int unit = expected.length() - 1; unit >= 0; unit--) {
            if (units.charAt(unit) != expected.charAt(unit)) {
                agree((int) expected.charAt(unit), (int) units.charAt(unit), "charAt(" + unit + ")");
            }
        }
        for (int unit : samplesUpTo(expected.length())) {
            agree(
                    expected.substring(unit / 2, unit),
                    units.subSequence(unit / 2, unit).toString(),
                    "subSequence(" + unit / 2 + ", " + unit + ")");
        }
        refuses(() -> units.charAt(expected.length()), "charAt beyond the end");
        int start = chars.length / 2;
        Matcher model = WIDE_OR_LF.matcher(expected);
        TextMatcher matcher = string.matcher(WIDE_OR_LF);
        boolean isFound = model.find(expected.offsetByCodePoints(0, start));
        agree(isFound, matcher.find(start), "matcher's find(" + start + ")");
        for (int match = 0; isFound && match < SAMPLES; match++) {
            agree(expected.codePointCount(0, model.end()), matcher.end(), "matcher's end()");
            agree(expected.codePointCount(0, model.start()), matcher.start(), "matcher's start()");
            isFound = model.find();
            agree(isFound, matcher.find(), "matcher's find()");
        }
    }

    /** The string is followed by a control character, which ends any cluster, and then by known ones. */
    static void checkGraphemes(Backend backend, Textual string) {
        Text text = backend.text(string + "\t" + String.join("", CLUSTERS));
        int start = string.length() + 1;
        for (String cluster : CLUSTERS) {
            int end = start + cluster.codePointCount(0, cluster.length());
            for (int index = start; index < end; index++) {
                agree(end, text.nextGrapheme(index), "nextGrapheme(" + index + ")");
                agree(start, text.previousGrapheme(index + 1), "previousGrapheme(" + (index + 1) + ")");
            }
            start = end;
        }
        agree(0, string.previousGrapheme(0), "previousGrapheme(0)");
        agree(string.length(), string.nextGrapheme(string.length()), "nextGrapheme at the end");
    }

    static void agree(Object expected, Object actual, String what) {
        if (!expected.equals(actual)) {
            throw new AssertionError("%s gives %.60s and not %.60s, on the result or a string made of it and line ends"
                    .formatted(what, actual, expected));
        }
    }

    private static void refuses(Supplier<Object> call, String what) {
        try {
            throw new AssertionError(what + " gives " + call.get() + ", and no IndexOutOfBoundsException");
        } catch (IndexOutOfBoundsException refused) {
            // As Textual says.
        }
    }
}
