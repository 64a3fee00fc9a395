/**
 * Calls that no seed decides. Each is a tiny sketch in a dressing: other characters, longer arguments, or other calls
 * around it. The model picks the sketches in which the dressing matters to the answer.
 */
@NullMarked
package dev.srfistrings.conformance.cases;

import org.jspecify.annotations.NullMarked;
