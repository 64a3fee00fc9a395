/** {@code tck} and {@code costs}. */
@NullMarked
package dev.srfistrings.cli.judging;

import org.jspecify.annotations.NullMarked;
