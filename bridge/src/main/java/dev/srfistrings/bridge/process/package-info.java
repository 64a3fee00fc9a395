/** A Scheme in a child process. {@code bridge.scm} is the other end. */
@NullMarked
package dev.srfistrings.bridge.process;

import org.jspecify.annotations.NullMarked;
