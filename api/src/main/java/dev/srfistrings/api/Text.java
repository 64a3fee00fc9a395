package dev.srfistrings.api;

import org.jspecify.annotations.Nullable;

/**
 * An immutable textual: SRFI 135's text and SRFI 140's istring. Threads may share one freely. Equality, hash and
 * order go by content, across backends.
 *
 * <pre>{@code
 * Text word = Backend.named("utf8").text("a😀");
 * System.out.println(word.equals(Backend.named("array").text("a😀"))); // true
 * System.out.println(word.contentEquals("a😀")); // true
 * }</pre>
 */
public interface Text extends Textual, Comparable<Text> {
    /** Compares by code point. Unlike {@link String#compareTo}, it puts U+FF5E before U+1F600. Cost: O(n). */
    @Override
    default int compareTo(Text other) {
        return Textual.compare(this, other);
    }

    /** Returns whether {@code other} is a text, of any backend, with the same characters. Cost: O(n). */
    @Override
    boolean equals(@Nullable Object other);

    /** Returns the value that {@link Textual#hash} defines. Cost: O(n); a backend may remember it. */
    @Override
    int hashCode();
}
