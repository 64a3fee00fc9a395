/** Not exported. */
@NullMarked
package dev.srfistrings.api.internal;

import org.jspecify.annotations.NullMarked;
