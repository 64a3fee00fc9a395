package dev.srfistrings.api.internal;

import dev.srfistrings.api.Textual;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the boundaries of extended grapheme clusters with the JDK's {@code \X}, reading only the neighbourhood. */
public final class Graphemes {
    private static final Pattern CLUSTER = Pattern.compile("\\X");
    private static final int FIRST_WINDOW_CHARS = 8;

    private Graphemes() {}

    public static int next(Textual s, int index) {
        if (Measuring.check("nextGrapheme", "index", index, s.length()) == s.length()) {
            return index;
        }
        int boundary = sureBoundary(s, index);
        while (boundary <= index) {
            boundary = clusterEnd(s, boundary);
        }
        return boundary;
    }

    public static int previous(Textual s, int index) {
        if (Measuring.check("previousGrapheme", "index", index, s.length()) == 0) {
            return 0;
        }
        int boundary = sureBoundary(s, index - 1);
        for (int next = clusterEnd(s, boundary); next < index; next = clusterEnd(s, next)) {
            boundary = next;
        }
        return boundary;
    }

    /** Returns the last position up to {@code index} that is a boundary whatever comes before the cluster that it ends. */
    private static int sureBoundary(Textual s, int index) {
        int position = index;
        while (position > 0 && !surelyParts(s, position)) {
            position--;
        }
        return position;
    }

    private static boolean surelyParts(Textual s, int position) {
        if (isOneCluster(s.ref(position - 1), s.ref(position))) {
            return false;
        }
        // A joiner or a virama may hold on to what follows, depending on the character that it extends.
        int base = position - 1;
        while (base > 0 && isExtender(s.ref(base))) {
            base--;
        }
        return base == position - 1 || !isOneCluster(s.toCodePoints(base, position + 1));
    }

    private static boolean isExtender(int ch) {
        return ch > 0x7F && isOneCluster('a', ch);
    }

    private static boolean isOneCluster(int... chars) {
        return firstClusterLength(chars) == chars.length;
    }

    private static int clusterEnd(Textual s, int start) {
        for (int windowChars = FIRST_WINDOW_CHARS; ; windowChars *= 2) {
            int end = start + Math.min(windowChars, s.length() - start);
            int clusterEnd = start + firstClusterLength(s.toCodePoints(start, end));
            if (clusterEnd < end || end == s.length()) {
                return clusterEnd;
            }
        }
    }

    private static int firstClusterLength(int[] chars) {
        String string = new String(chars, 0, chars.length);
        Matcher cluster = CLUSTER.matcher(string);
        return cluster.lookingAt() ? string.codePointCount(0, cluster.end()) : 1;
    }
}
