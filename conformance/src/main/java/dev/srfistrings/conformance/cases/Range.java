package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.scheme.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of one of a call's strings that its bounds select. */
record Range(String variable, Part.Chars string, int start, int end) {
    private static final List<String> STARTS = List.of("start", "start2", "target-start");
    private static final List<String> ENDS = List.of("end", "end2", "target-end");

    /** Returns a range for each variable that holds characters. */
    static List<Range> allOf(Call call) {
        List<Range> ranges = new ArrayList<>();
        call.parts().forEach((variable, part) -> {
            if (part instanceof Part.Chars string) {
                int start = bound(call, variable, STARTS, 0);
                int end = bound(call, variable, ENDS, string.chars().length());
                if (start <= end && end <= string.chars().length()) {
                    ranges.add(new Range(variable, string, start, end));
                }
            }
        });
        return ranges;
    }

    static Optional<Range> of(Call call, String variable) {
        return allOf(call).stream()
                .filter(range -> range.variable.equals(variable))
                .findAny();
    }

    private static int bound(Call call, String owner, List<String> names, int otherwise) {
        for (String name : names) {
            if (call.parts().get(name) instanceof Part.Count count && owner.equals(count.owner())) {
                return count.value();
            }
        }
        return otherwise;
    }

    int length() {
        return end - start;
    }

    int at(int index) {
        return string.chars().at(index);
    }

    /** Returns where {@code ch} first stands from {@code from} up to {@code to}, or -1. */
    int find(int ch, int from, int to) {
        for (int index = from; index < to; index++) {
            if (at(index) == ch) {
                return index;
            }
        }
        return -1;
    }

    /** Returns {@code call} with other characters in this string, and its later positions moved along. */
    Call spliced(Call call, int from, int to, Str replacement) {
        int shift = replacement.length() - (to - from);
        return call.with(variable, string.withChars(string.chars().splice(from, to, replacement)))
                .mapLeaves(leaf ->
                        leaf instanceof Part.Count count && variable.equals(count.owner()) && count.value() > from
                                ? count.withValue(Math.max(count.value(), to) + shift)
                                : leaf);
    }
}
