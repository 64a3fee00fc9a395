package dev.srfistrings.api;

import dev.srfistrings.api.internal.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of characters, as in SRFI 14. A search for a set of one character runs on the backend's storage,
 * and is many times faster than one through a lambda.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(backend.srfi135().index(backend.text("a=b;c"), CharSet.of(';', '='))); // 1
 * }</pre>
 *
 * <p>The standard sets that need Unicode's tables are in {@code CharSets}, in the {@code core} module. In the costs
 * here, <i>k</i> is the number of separate ranges in the sets. A set of several ranges also gets a bitmap of up to 8 KB, so
 * make it once, outside a loop.
 */
public final class CharSet implements IntPredicate {
    private static final int LIMIT = Character.MAX_CODE_POINT + 1;
    private static final long[] NO_BITS = {};

    /** The set of no characters. */
    public static final CharSet EMPTY = new CharSet(new int[0]);

    /** The set of all characters. */
    public static final CharSet FULL =
            new CharSet(new int[] {0, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, LIMIT});

    /** SRFI 14's {@code char-set:whitespace}: the categories Zs, Zl and Zp, and U+0009 to U+000D. */
    public static final CharSet SRFI_14_WHITESPACE =
            ofRanges(0x9, 0xE, 0x2000, 0x200B).union(of(' ', 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000));

    /** Unicode's White_Space, which {@code char-whitespace?} tests. It adds U+0085 to SRFI 14's set. */
    public static final CharSet UNICODE_WHITESPACE = SRFI_14_WHITESPACE.union(of(0x85));

    /** Strictly increasing: membership starts at each even slot and stops at the next. */
    private final int[] edges;

    /** A bit for each character of the Basic Multilingual Plane, up to the last member. A single range needs none. */
    private final long[] bits;

    private final int onlyChar;

    private CharSet(int[] edges) {
        this.edges = edges;
        bits = edges.length <= 2 ? NO_BITS : bitsOf(edges);
        onlyChar = edges.length == 2 && edges[1] == edges[0] + 1 ? edges[0] : -1;
    }

    private static long[] bitsOf(int[] edges) {
        int limit = Math.min(edges[edges.length - 1], Character.MIN_SUPPLEMENTARY_CODE_POINT);
        BitSet members = new BitSet(limit);
        for (int slot = 0; slot < edges.length && edges[slot] < limit; slot += 2) {
            members.set(edges[slot], Math.min(edges[slot + 1], limit));
        }
        return members.toLongArray();
    }

    /** Returns the set of one character. Cost: O(1). */
    public static CharSet of(int ch) {
        Scalars.check("char-set", ch);
        return new CharSet(new int[] {ch, ch + 1});
    }

    /** Returns the set of these characters. Cost: O(k log k). */
    public static CharSet of(int... chars) {
        return ofRanges(Arrays.stream(chars)
                .mapToObj(CharSet::of)
                .flatMapToInt(set -> Arrays.stream(set.edges))
                .toArray());
    }

    /**
     * Returns the characters in half-open ranges, given as start, end, start, end and so on. The ranges may overlap
     * and come in any order. Surrogates are left out. Cost: O(k log k).
     */
    public static CharSet ofRanges(int... bounds) {
        if (bounds.length % 2 != 0) {
            throw new IllegalArgumentException("char-set: " + bounds.length + " bounds do not make whole ranges");
        }
        List<int[]> ranges = new ArrayList<>();
        for (int slot = 0; slot < bounds.length; slot += 2) {
            int start = bounds[slot];
            int end = bounds[slot + 1];
            if (start < 0 || start > end || end > LIMIT) {
                throw new IllegalArgumentException(
                        "char-set: the range [0x%X, 0x%X) is not within [0, 0x%X)".formatted(start, end, LIMIT));
            }
            ranges.add(new int[] {start, Math.min(end, Character.MIN_SURROGATE)});
            ranges.add(new int[] {Math.max(start, Character.MAX_SURROGATE + 1), end});
        }
        ranges.removeIf(range -> range[0] >= range[1]);
        ranges.sort(Arrays::compare);
        return new CharSet(merged(ranges));
    }

    private static int[] merged(List<int[]> sortedRanges) {
        int[] edges = new int[2 * sortedRanges.size()];
        int count = 0;
        for (int[] range : sortedRanges) {
            if (count > 0 && range[0] <= edges[count - 1]) {
                edges[count - 1] = Math.max(edges[count - 1], range[1]);
            } else {
                edges[count++] = range[0];
                edges[count++] = range[1];
            }
        }
        return Arrays.copyOf(edges, count);
    }

    /** Returns whether {@code ch} is in the set. Cost: O(1) for most characters, and at most O(log k). */
    @Override
    public boolean test(int ch) {
        int word = ch >>> 6;
        if (word < bits.length) {
            return (bits[word] >>> ch & 1) != 0;
        }
        return edges.length > 0
                && ch >= edges[0]
                && ch < edges[edges.length - 1]
                && (edges.length == 2 || isBetweenEdges(ch));
    }

    private boolean isBetweenEdges(int ch) {
        int slot = Arrays.binarySearch(edges, ch);
        int edgesPassed = slot >= 0 ? slot + 1 : -slot - 1;
        return edgesPassed % 2 == 1;
    }

    /** Returns the characters that are in either set. Cost: O(k log k). */
    public CharSet union(CharSet other) {
        return ofRanges(IntStream.concat(Arrays.stream(edges), Arrays.stream(other.edges))
                .toArray());
    }

    /** Returns the characters that are in both sets. Cost: O(k log k). */
    public CharSet intersection(CharSet other) {
        return negate().union(other.negate()).negate();
    }

    /** Returns the characters that are not in this set. Cost: O(k log k). */
    @Override
    public CharSet negate() {
        int[] gaps = new int[edges.length + 2];
        System.arraycopy(edges, 0, gaps, 1, edges.length);
        gaps[gaps.length - 1] = LIMIT;
        return ofRanges(gaps);
    }

    /** Returns the only member, or -1 if there are none or several. Cost: O(1). */
    public int onlyChar() {
        return onlyChar;
    }

    /** Returns the members in increasing order. Cost: O(1) for each. */
    public IntStream codePoints() {
        return IntStream.range(0, edges.length / 2)
                .flatMap(range -> IntStream.range(edges[2 * range], edges[2 * range + 1]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CharSet set && Arrays.equals(edges, set.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        StringJoiner ranges = new StringJoiner(" ", "CharSet[", "]");
        for (int slot = 0; slot < edges.length; slot += 2) {
            ranges.add("%04X-%04X".formatted(edges[slot], edges[slot + 1] - 1));
        }
        return ranges.toString();
    }
}
