package dev.srfistrings.stress.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Turns the fuzzer's bytes into source text. */
public final class Inputs {
    private static final int STRETCH_COPIES = 5000;

    private Inputs() {}

    /** Decodes UTF-8, and repeats what stands between the first {@code <} and {@code >}, to nest without end. */
    public static String stretched(byte[] bytes) {
        String source = new String(bytes, UTF_8);
        int open = source.indexOf('<');
        int close = source.indexOf('>');
        if (open < 0 || close < open || close - open > 5) {
            return source;
        }
        return source.substring(0, open)
                + source.substring(open + 1, close).repeat(STRETCH_COPIES)
                + source.substring(close + 1);
    }
}
