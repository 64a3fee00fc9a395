/** {@code run}. */
@NullMarked
package dev.srfistrings.cli.running;

import org.jspecify.annotations.NullMarked;
