/**
 * Three string libraries that are no SRFIs, each written above one SRFI of any backend:
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * MutableText padded = Vaquero.on(backend).lpad(backend.text("7"), backend.text("0"), 3); // "007"
 * }</pre>
 *
 * <p>Names, {@code #f}, ranges, errors and costs follow the conventions of {@link dev.srfistrings.api}. Every string
 * that a procedure makes is mutable, and threads may share a library.
 */
@NullMarked
package dev.srfistrings.dialects;

import org.jspecify.annotations.NullMarked;
