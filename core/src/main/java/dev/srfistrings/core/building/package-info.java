/** Making texts out of characters and out of other texts. Not exported. */
@NullMarked
package dev.srfistrings.core.building;

import org.jspecify.annotations.NullMarked;
