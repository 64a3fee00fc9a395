package dev.srfistrings.conformance.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A checked range of a string. */
final class Span {
    final int[] whole;
    final int start;
    final int end;

    Span(int[] whole, int start, int end) {
        Erroneous.unless(0 <= start && start <= end && end <= whole.length, "not a range");
        this.whole = whole;
        this.start = start;
        this.end = end;
    }

    int length() {
        return end - start;
    }

    int[] chars() {
        return Arrays.copyOfRange(whole, start, end);
    }

    IntStream indexes() {
        return IntStream.range(start, end);
    }

    IntStream indexes(boolean fromRight) {
        return indexes().map(index -> fromRight ? start + end - 1 - index : index);
    }
}
