package dev.srfistrings.api;

import dev.srfistrings.api.meta.Char;

/** An equivalence on characters, such as Scheme's {@code char=?} or {@code char-ci=?}. */
@FunctionalInterface
public interface CharEquality {
    /** Holds only for a character and itself. */
    CharEquality EXACT = (first, second) -> first == second;

    /** Returns whether the two characters count as equal. */
    boolean test(@Char int first, @Char int second);
}
