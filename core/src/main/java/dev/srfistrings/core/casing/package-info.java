/** Unicode's full case conversions, and the order that ignores case. Not exported. */
@NullMarked
package dev.srfistrings.core.casing;

import org.jspecify.annotations.NullMarked;
