/** Unicode's properties of single characters, from tables that the build generates. Not exported. */
@NullMarked
package dev.srfistrings.core.unicode;

import org.jspecify.annotations.NullMarked;
