/** The backend {@code utf8}. Not exported: it is reached through {@link dev.srfistrings.api.Backend#named}. */
@NullMarked
package dev.srfistrings.utf8;

import org.jspecify.annotations.NullMarked;
