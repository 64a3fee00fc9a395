/** Expands R7RS's syntax, hygienically, into the evaluator's terms. Not part of the API. */
@NullMarked
package dev.srfistrings.scheme.internal.syntax;

import org.jspecify.annotations.NullMarked;
