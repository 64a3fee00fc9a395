/**
 * Scheme's string libraries for Java. Start with a {@link dev.srfistrings.api.Backend}:
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * Text padded = backend.srfi135().pad(backend.text("a😀bc"), 3); // "😀bc"
 * }</pre>
 *
 * <h2>From Scheme to Java</h2>
 *
 * <ul>
 *   <li><b>Characters</b> are {@code int} Unicode scalar values, and every index and length counts them.
 *   <li><b>Names</b> lose {@code string-} or {@code textual-}. {@code ?} becomes {@code is}, {@code ->} becomes
 *       {@code to} or {@code from}, and {@code !} becomes {@code InPlace} where there is also a pure form.
 *   <li><b>{@code #f}</b> is {@code false} as a {@code boolean}, -1 as an {@code int} or a {@code long}, and
 *       {@code null} as an object. A callback may also answer {@link java.lang.Boolean#FALSE}.
 *   <li><b>Optional arguments</b> are overloads. A range is half-open, and is given whole or not at all.
 *   <li><b>A criterion</b> is an {@link java.util.function.IntPredicate}. A {@link dev.srfistrings.api.CharSet} is
 *       one, and {@code CharSet.of(ch)} stands for a single character.
 *   <li><b>Lists</b> are {@link java.util.List}s, vectors {@code int[]}, bytevectors {@code byte[]}, and multiple
 *       values records.
 * </ul>
 *
 * <h2>Errors</h2>
 *
 * <p>A bad index or range throws {@link java.lang.IndexOutOfBoundsException}. Any other bad argument throws
 * {@link java.lang.IllegalArgumentException}, as does a result longer than
 * {@link dev.srfistrings.api.Textual#MAX_LENGTH}. The message names the procedure, the value and the bounds. A
 * mutator that throws has changed nothing.
 *
 * <h2>Costs</h2>
 *
 * <p>In a method's cost, <i>n</i> is the length of the range that it works on, <i>m</i> that of a second range, and
 * <i>r</i> that of the result. Callbacks are not counted. The costs hold for a backend that reads in O(1); one that
 * does not says so in {@link dev.srfistrings.api.Backend#costs()}.
 */
@NullMarked
package dev.srfistrings.api;

import org.jspecify.annotations.NullMarked;
