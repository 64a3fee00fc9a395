/** The backend {@code rope}. Not exported: it is reached through {@link dev.srfistrings.api.Backend#named}. */
@NullMarked
package dev.srfistrings.rope;

import org.jspecify.annotations.NullMarked;
