/** What the kit judges: anything that evaluates an expression of a library. */
@NullMarked
package dev.srfistrings.conformance.subject;

import org.jspecify.annotations.NullMarked;
