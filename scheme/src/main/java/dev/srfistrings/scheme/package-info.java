/**
 * Runs Scheme programs on a backend: start at {@link dev.srfistrings.scheme.Interpreter}.
 *
 * <p>Kawa compiles the program and supplies numbers, lists and control. Its strings are never used. The reader makes
 * each literal a textual of the backend, and a program's environment is built from nothing, with every procedure that
 * touches a string replaced. No class of Kawa's is shadowed and no global setting of it is changed.
 */
@NullMarked
package dev.srfistrings.scheme;

import org.jspecify.annotations.NullMarked;
