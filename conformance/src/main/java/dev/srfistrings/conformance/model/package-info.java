/** The naive implementation, on {@code int[]}, that gives every property its expected value. */
@NullMarked
package dev.srfistrings.conformance.model;

import org.jspecify.annotations.NullMarked;
