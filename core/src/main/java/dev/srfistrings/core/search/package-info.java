/** Finding a character, a criterion or a phrase. Not exported. */
@NullMarked
package dev.srfistrings.core.search;

import org.jspecify.annotations.NullMarked;
