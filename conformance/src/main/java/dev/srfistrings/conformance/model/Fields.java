package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.concat;
import static dev.srfistrings.conformance.model.Definitions.reversed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cutting and joining, as the three dialects have them in common. */
final class Fields {
    private Fields() {}

    /** Returns where {@code pattern} first occurs, or -1. */
    static int indexOf(int[] chars, int[] pattern) {
        return IntStream.rangeClosed(0, chars.length - pattern.length)
                .filter(start -> Arrays.equals(chars, start, start + pattern.length, pattern, 0, pattern.length))
                .findFirst()
                .orElse(-1);
    }

    /** Returns at least one field, and no more than {@code limit} if that is positive. */
    static List<int[]> split(int[] chars, IntPredicate isSeparator, int limit) {
        List<int[]> fields = new ArrayList<>();
        int start = 0;
        for (int index = 0; index < chars.length && fields.size() < limit - 1; index++) {
            if (isSeparator.test(chars[index])) {
                fields.add(Arrays.copyOfRange(chars, start, index));
                start = index + 1;
            }
        }
        fields.add(Arrays.copyOfRange(chars, start, chars.length));
        return fields;
    }

    static int[] join(List<int[]> fields, int[] separator) {
        return concat(fields.stream()
                .flatMap(field -> Stream.of(separator, field))
                .skip(1)
                .toList());
    }

    static int[] trimLeft(int[] chars, IntPredicate trimmed) {
        return Arrays.stream(chars).dropWhile(trimmed).toArray();
    }

    static int[] trimRight(int[] chars, IntPredicate trimmed) {
        return reversed(trimLeft(reversed(chars), trimmed));
    }

    static int[] trim(int[] chars, IntPredicate trimmed) {
        return trimLeft(trimRight(chars, trimmed), trimmed);
    }
}
