/**
 * The TCK. In a build, extend {@link dev.srfistrings.conformance.BackendTck}; in a program, start from
 * {@link dev.srfistrings.conformance.Tck#standard()}.
 */
@NullMarked
package dev.srfistrings.conformance;

import org.jspecify.annotations.NullMarked;
