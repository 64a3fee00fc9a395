/** The checks of arguments, and their messages. Not exported. */
@NullMarked
package dev.srfistrings.core.checks;

import org.jspecify.annotations.NullMarked;
