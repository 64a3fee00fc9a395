/**
 * Runs Scheme programs on a backend: start at {@link dev.srfistrings.scheme.Interpreter}.
 *
 * <p>Kawa supplies the reader, the numbers, and the procedures on lists, vectors and ports. Its compiler and its strings
 * are never used: the packages under {@code internal} expand and evaluate a program, the reader makes each literal a
 * textual of the backend, and every procedure that touches a string is the backend's or this package's.
 */
@NullMarked
package dev.srfistrings.scheme;

import org.jspecify.annotations.NullMarked;
