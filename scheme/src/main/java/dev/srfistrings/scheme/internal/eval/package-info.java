/** Runs expanded Scheme: proper tail calls, deep recursion and continuations. Not part of the API. */
@NullMarked
package dev.srfistrings.scheme.internal.eval;

import org.jspecify.annotations.NullMarked;
