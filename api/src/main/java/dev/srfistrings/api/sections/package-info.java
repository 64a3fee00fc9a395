/**
 * The parts from which the four SRFI interfaces are composed. A part is shared only where the SRFIs agree exactly.
 * Its type parameter {@code R} is the library's kind of result: an immutable text or a mutable string.
 */
@NullMarked
package dev.srfistrings.api.sections;

import org.jspecify.annotations.NullMarked;
