/** Reading any textual in order. Not exported. */
@NullMarked
package dev.srfistrings.core.reading;

import org.jspecify.annotations.NullMarked;
