/** Loops over characters that lie side by side in one encoding. Exported to {@code utf8} alone. */
@NullMarked
package dev.srfistrings.core.runs;

import org.jspecify.annotations.NullMarked;
