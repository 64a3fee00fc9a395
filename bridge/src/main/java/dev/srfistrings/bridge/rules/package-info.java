/** A Scheme as a subject of the TCK. */
@NullMarked
package dev.srfistrings.bridge.rules;

import org.jspecify.annotations.NullMarked;
