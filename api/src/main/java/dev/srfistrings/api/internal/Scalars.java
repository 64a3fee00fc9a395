package dev.srfistrings.api.internal;

/** The check that an {@code int} is a character. */
public final class Scalars {
    private Scalars() {}

    public static void check(String caller, int ch) {
        if (!Character.isValidCodePoint(ch) || (ch >= Character.MIN_SURROGATE && ch <= Character.MAX_SURROGATE)) {
            throw refusal(caller, ch);
        }
    }

    private static IllegalArgumentException refusal(String caller, int ch) {
        return new IllegalArgumentException(
                "%s: 0x%X is not a character (0 to 0xD7FF, or 0xE000 to 0x10FFFF)".formatted(caller, ch));
    }
}
