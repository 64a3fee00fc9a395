/** What {@code costs} prints of a backend. */
@NullMarked
package dev.srfistrings.costs.summary;

import org.jspecify.annotations.NullMarked;
