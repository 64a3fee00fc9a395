/** Seeded calls of a procedure, and the search for the smallest one that fails. */
@NullMarked
package dev.srfistrings.conformance.generate;

import org.jspecify.annotations.NullMarked;
