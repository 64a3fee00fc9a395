package dev.srfistrings.bench.subjects;

/**
 * What a lexer or a search does to a long text. Here a position is in the subject's own units, such as UTF-16 units or
 * bytes, since its users never convert them.
 */
public interface Scanning<T> {
    /** Returns the position after the last character. */
    default int end(T text) {
        throw new Lacking();
    }

    default int charAt(T text, int position) {
        throw new Lacking();
    }

    /** Returns how many units a character takes. */
    default int width(int ch) {
        return 1;
    }

    default T cut(T text, int from, int to) {
        throw new Lacking();
    }

    default Finder<T> finder(int ch) {
        throw new Lacking();
    }

    /** Returns where the pattern first occurs from a position on, or a negative number. */
    default int contains(T text, T pattern, int from) {
        throw new Lacking();
    }

    /** Converts a position to a count of characters, outside the timing. */
    default int characterIndex(T text, int position) {
        return position;
    }

    /** A search for one character. It gives a negative number if there is none. */
    interface Finder<T> {
        int find(T text, int from);

        int findLast(T text, int before);
    }
}
