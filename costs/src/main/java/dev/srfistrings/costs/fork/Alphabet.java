package dev.srfistrings.costs.fork;

/** What a measured text is made of. Each is periodic, so that a long text holds no case that a short one lacks. */
enum Alphabet {
    /** All four UTF-8 widths, a word break, and letters whose other case has another width. */
    MIXED("mixed", "aλ 中😀ıΣⱥ"),
    ASCII("ascii", "abc defG"),
    WIDE_RUN("run of λ", "λ"),
    ASCII_RUN("run of a", "a");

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

    @Override
    public String toString() {
        return label;
    }
}
