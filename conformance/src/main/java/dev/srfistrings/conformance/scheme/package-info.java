/** The subset of R7RS in which checks are written: its data, reader, printer and evaluator. */
@NullMarked
package dev.srfistrings.conformance.scheme;

import org.jspecify.annotations.NullMarked;
