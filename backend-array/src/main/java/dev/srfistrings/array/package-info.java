/** The backend {@code array}. Not exported: it is reached through {@link dev.srfistrings.api.Backend#named}. */
@NullMarked
package dev.srfistrings.array;

import org.jspecify.annotations.NullMarked;
