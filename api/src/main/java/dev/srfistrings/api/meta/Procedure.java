package dev.srfistrings.api.meta;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Ties a method to its Scheme name. The library's other methods of the same Java name are the procedure's other
 * arities, and parameters stand in Scheme's order.
 *
 * <p>Scheme may stop in the middle of a range. A binding then takes the next longer overload and completes it by
 * parameter name: a {@code start} is 0, {@code end1} is the length of {@code s1}, {@code end2} that of {@code s2},
 * and {@code end} that of {@code s}, {@code chars} or {@code bytes}.
 *
 * <p>A {@link String} parameter is a symbol, and so is an enum. An {@link Object} parameter takes any value: a
 * string as a {@code Textual}, an exact integer as an {@link Integer} or a {@link java.math.BigInteger}, and a cursor
 * as a {@link Long}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Procedure {
    /** The name in every library that has this method. */
    String value();

    /** The name in SRFI 135, where that library shares the method under another name. */
    String srfi135() default "";
}
