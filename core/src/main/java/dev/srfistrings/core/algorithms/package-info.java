/** The algorithms behind the procedures. They trust their arguments. Not exported. */
@NullMarked
package dev.srfistrings.core.algorithms;

import org.jspecify.annotations.NullMarked;
