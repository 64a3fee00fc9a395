/** Loops over characters that lie side by side in one encoding. Not exported. */
@NullMarked
package dev.srfistrings.core.runs;

import org.jspecify.annotations.NullMarked;
