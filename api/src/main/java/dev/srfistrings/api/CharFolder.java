package dev.srfistrings.api;

import dev.srfistrings.api.meta.Char;
import org.jspecify.annotations.Nullable;

/** The step of a fold: Scheme's {@code kons}. */
@FunctionalInterface
public interface CharFolder<A extends @Nullable Object> {
    /** Returns the next accumulated value. */
    A apply(@Char int ch, A accumulated);
}
