/** Texts that fill one array, for which the procedures have fast paths. Exported to this project's backends alone. */
@NullMarked
package dev.srfistrings.core.flat;

import org.jspecify.annotations.NullMarked;
