/** Counting lines, UTF-8 bytes and UTF-16 units, with an index. Exported to this project's backends alone. */
@NullMarked
package dev.srfistrings.core.measures;

import org.jspecify.annotations.NullMarked;
