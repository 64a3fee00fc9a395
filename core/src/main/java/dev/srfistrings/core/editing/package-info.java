/** The buffer of a mutable string. Not exported. */
@NullMarked
package dev.srfistrings.core.editing;

import org.jspecify.annotations.NullMarked;
