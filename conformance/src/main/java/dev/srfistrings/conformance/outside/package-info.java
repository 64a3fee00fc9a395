/** A Scheme in a child process, as a subject of the rules. {@code bridge.scm} is the other end. */
@NullMarked
package dev.srfistrings.conformance.outside;

import org.jspecify.annotations.NullMarked;
