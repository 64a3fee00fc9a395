package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.subjects.Scanning;
import dev.srfistrings.bench.subjects.Subject;
import java.util.Arrays;

/**
 * The hits of a search from start to end, none overlapping.
 *
 * @param last where the last one starts, or -1
 */
record Hits(int count, int last) {
    /** The model, which tries every position. */
    static Hits naive(int[] text, String pattern) {
        int[] needle = pattern.codePoints().toArray();
        int count = 0;
        int last = -1;
        for (int start = 0; start + needle.length <= text.length; ) {
            if (text[start] == needle[0]
                    && Arrays.equals(text, start, start + needle.length, needle, 0, needle.length)) {
                count++;
                last = start;
                start += needle.length;
            } else {
                start++;
            }
        }
        return new Hits(count, last);
    }

    static <T> Hits ofPattern(Subject<T> subject, T text, T pattern) {
        int units = subject.end(pattern);
        int count = 0;
        int last = -1;
        for (int at = subject.contains(text, pattern, 0); at >= 0; at = subject.contains(text, pattern, at + units)) {
            count++;
            last = at;
        }
        return new Hits(count, last);
    }

    static <T> Hits ofCharacter(Scanning.Finder<T> finder, int units, T text) {
        int count = 0;
        int last = -1;
        for (int at = finder.find(text, 0); at >= 0; at = finder.find(text, at + units)) {
            count++;
            last = at;
        }
        return new Hits(count, last);
    }

    /** Holds these, whose position is in the subject's units, against the model's. */
    <T> void check(Subject<T> subject, T text, Hits expected) {
        WrongAnswer.check("the number of hits", expected.count, count);
        WrongAnswer.check("the index", expected.last, last < 0 ? -1 : subject.characterIndex(text, last));
    }
}
