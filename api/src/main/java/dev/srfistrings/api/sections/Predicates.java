package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The tests on characters of SRFI 13, 135 and 140. */
public interface Predicates {
    /** Returns whether {@code s} is empty. Cost: O(1). */
    @Procedure(value = "string-null?", srfi135 = "textual-null?")
    boolean isNull(Textual s);

    /** As {@link #everyValue(IntFunction, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default @Nullable Object everyValue(@Char IntFunction<?> test, Textual s) {
        return everyValue(test, s, 0, s.length());
    }

    /**
     * Tests characters from the left, and returns {@code null} at the first that fails. Otherwise returns the last
     * answer of {@code test}, or {@code Boolean.TRUE} for an empty range.
     *
     * <p>Cost: O(n).
     */
    @Procedure(value = "string-every", srfi135 = "textual-every")
    @Nullable
    Object everyValue(@Char IntFunction<?> test, Textual s, int start, int end);

    /** As {@link #anyValue(IntFunction, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default @Nullable Object anyValue(@Char IntFunction<?> test, Textual s) {
        return anyValue(test, s, 0, s.length());
    }

    /**
     * Tests characters from the left, and returns the first answer of {@code test} that is not false, or else
     * {@code null}.
     *
     * <p>Cost: O(n).
     */
    @Procedure(value = "string-any", srfi135 = "textual-any")
    @Nullable
    Object anyValue(@Char IntFunction<?> test, Textual s, int start, int end);

    /** Returns whether every character of {@code s} passes {@code test}. Cost: O(n). */
    default boolean every(IntPredicate test, Textual s) {
        return every(test, s, 0, s.length());
    }

    /** Returns whether every character of the range passes {@code test}. Cost: O(n). */
    default boolean every(IntPredicate test, Textual s, int start, int end) {
        return everyValue(test::test, s, start, end) != null;
    }

    /** Returns whether some character of {@code s} passes {@code test}. Cost: O(n). */
    default boolean any(IntPredicate test, Textual s) {
        return any(test, s, 0, s.length());
    }

    /** Returns whether some character of the range passes {@code test}. Cost: O(n). */
    default boolean any(IntPredicate test, Textual s, int start, int end) {
        return anyValue(test::test, s, start, end) != null;
    }
}
