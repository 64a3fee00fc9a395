package dev.srfistrings.core.library;

import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.codecs.Numbers;
import dev.srfistrings.core.search.Kmp;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

final class CoreSrfi13Internals implements Srfi13Internals, Inheriting {
    private static final Checks CHECK = Checks.JAVA;

    @Override
    public boolean inherits(Method procedure) {
        return true;
    }

    @Override
    public RestAndRange parseStartEnd(Object caller, Textual s, List<?> arguments) {
        int taken = Math.min(2, arguments.size());
        Object start = taken > 0 ? arguments.get(0) : Integer.valueOf(0);
        Object end = taken > 1 ? arguments.get(1) : Integer.valueOf(s.length());
        checkSubstringSpec(caller, s, start, end);
        List<?> rest = new ArrayList<>(arguments.subList(taken, arguments.size()));
        return new RestAndRange(rest, ((Number) start).intValue(), ((Number) end).intValue());
    }

    @Override
    public Range parseFinalStartEnd(Object caller, Textual s, List<?> arguments) {
        if (arguments.size() > 2) {
            throw CHECK.illegal(
                    caller.toString(), arguments.size() + " optional arguments, where start and end are the last");
        }
        RestAndRange parsed = parseStartEnd(caller, s, arguments);
        return new Range(parsed.start(), parsed.end());
    }

    @Override
    public void checkSubstringSpec(Object caller, @Nullable Object s, @Nullable Object start, @Nullable Object end) {
        if (!(s instanceof Textual string)) {
            throw CHECK.illegal(caller.toString(), s + " is not a string");
        }
        if (!isSubstringSpecOk(s, start, end)) {
            throw CHECK.badRange(caller.toString(), String.valueOf(start), String.valueOf(end), string.length());
        }
    }

    @Override
    public boolean isSubstringSpecOk(@Nullable Object s, @Nullable Object start, @Nullable Object end) {
        BigInteger from = Numbers.exactInteger(start);
        BigInteger to = Numbers.exactInteger(end);
        return s instanceof Textual string
                && from != null
                && to != null
                && from.signum() >= 0
                && from.compareTo(to) <= 0
                && to.compareTo(BigInteger.valueOf(string.length())) <= 0;
    }

    @Override
    public int[] makeKmpRestartVector(Textual s, CharEquality equality, int start, int end) {
        CHECK.range("make-kmp-restart-vector", s, start, end);
        return Kmp.restartVector(index -> s.ref(start + index), end - start, equality);
    }

    @Override
    public int kmpStep(Textual pattern, int[] restart, int ch, int matched, CharEquality equality, int patternStart) {
        checkState("kmp-step", pattern, restart, matched, patternStart);
        CHECK.character("kmp-step", ch);
        return Kmp.step("kmp-step", index -> pattern.ref(patternStart + index), restart, ch, matched, equality);
    }

    @Override
    public int kmpPartialSearch(
            Textual pattern,
            int[] restart,
            Textual s,
            int matched,
            CharEquality equality,
            int patternStart,
            int start,
            int end) {
        checkState("string-kmp-partial-search", pattern, restart, matched, patternStart);
        CHECK.range("string-kmp-partial-search", s, start, end);
        IntUnaryOperator patternAt = index -> pattern.ref(patternStart + index);
        int state = matched;
        for (int index = start; index < end; index++) {
            state = Kmp.step("string-kmp-partial-search", patternAt, restart, s.ref(index), state, equality);
            if (state == restart.length) {
                return -(index + 1);
            }
        }
        return state;
    }

    private static void checkState(String procedure, Textual pattern, int[] restart, int matched, int patternStart) {
        if (restart.length == 0) {
            throw CHECK.illegal(procedure, "the pattern is empty");
        }
        if (restart.length > pattern.length()) {
            throw CHECK.illegal(
                    procedure,
                    "the restart vector has " + restart.length + " slots, and the pattern only " + pattern.length()
                            + " characters");
        }
        CHECK.upTo(procedure, "pattern start", patternStart, pattern.length() - restart.length);
        CHECK.upTo(procedure, "matched length", matched, restart.length - 1);
    }
}
