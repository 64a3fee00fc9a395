package dev.srfistrings.api.meta;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code long} as a SRFI 130 cursor. Wherever a cursor is taken, an index will do.
 *
 * <p>A cursor is opaque: do no arithmetic on it. It is a primitive so that a step allocates nothing. An
 * implementation's cursors are either the indexes themselves or values below {@link Integer#MIN_VALUE}, so that none
 * is taken for another index or for {@code #f}. Changing a string ends the life of its cursors.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Cursor {}
