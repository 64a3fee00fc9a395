package dev.srfistrings.costs.fork;

import java.util.List;

/** What a measured text is made of. Each is periodic, so that a long text holds no case that a short one lacks. */
enum Alphabet {
    /** All four UTF-8 widths, a word break, and letters whose other case has another width. */
    MIXED("mixed", "aλ 中😀ıΣⱥ"),
    ASCII("ascii", "abc defG"),
    MIXED_LINES("lines of mixed", "aλ 中😀ıΣⱥ".repeat(3) + "aλ 中😀ı\r\n"),
    ASCII_LINES("lines of ascii", "abc defG".repeat(3) + "abc def\n"),
    WIDE_RUN("run of λ", "λ"),
    ASCII_RUN("run of a", "a"),
    WIDE_PAIRS("run of λμ", "λμ"),
    ASCII_PAIRS("run of ab", "ab");

    /** Occurs once in a {@link #marked} text, near its end. */
    static final int MARK = '!';

    private static final int CHARS_AFTER_MARK = 3;

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // It is never written.
    private final int[] period;

    Alphabet(String label, String period) {
        this.label = label;
        this.period = period.codePoints().toArray();
    }

    int charAt(int index) {
        return period[index % period.length];
    }

    int[] chars(int size) {
        int[] chars = new int[size];
        for (int index = 0; index < size; index++) {
            chars[index] = charAt(index);
        }
        return chars;
    }

    String string(int size) {
        return new String(chars(size), 0, size);
    }

    int[] marked(int size) {
        int[] chars = chars(size);
        chars[size - 1 - CHARS_AFTER_MARK] = MARK;
        return chars;
    }

    /** Returns the words that lead up to the mark. All but its last character match once in each period. */
    String markedPhrase() {
        return string(2 * period.length - 1 - CHARS_AFTER_MARK) + (char) MARK;
    }

    /** Returns patterns of about this length that almost match all along a run of one letter, or of two in turn. */
    List<String> nearMisses(int length) {
        if (period.length == 1) {
            // One other letter at the end, in the middle or at the start defeats comparing in any fixed order.
            String half = string(length / 2);
            String other = Character.toString(charAt(0) + 1);
            return List.of(half + half + other, half + other + half, other + half + half);
        }
        // A swapped pair gives a filter no rare letter to look for. It lies off the places that one would sample.
        int[] chars = chars(length);
        int swapped = length / 2 * 3 / 7 * 2;
        chars[swapped] = charAt(1);
        chars[swapped + 1] = charAt(0);
        return List.of(new String(chars, 0, length));
    }

    @Override
    public String toString() {
        return label;
    }
}
