/** Loops over raw bytes, a word or a vector at a time. Exported to this project's backends alone. */
@NullMarked
package dev.srfistrings.core.bytes;

import org.jspecify.annotations.NullMarked;
