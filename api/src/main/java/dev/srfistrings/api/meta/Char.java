package dev.srfistrings.api.meta;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an {@code int}, or the elements of an array or list, as characters rather than numbers. On a callback it
 * marks what the callback is given. An {@code IntPredicate} always takes a character, and a callback that returns
 * an {@code int} always returns one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Char {}
