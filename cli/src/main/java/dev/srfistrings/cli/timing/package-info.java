/** {@code bench}. */
@NullMarked
package dev.srfistrings.cli.timing;

import org.jspecify.annotations.NullMarked;
