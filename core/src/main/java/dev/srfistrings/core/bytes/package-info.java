/** Loops over raw bytes: with vectors where the JVM has them, and a word at a time otherwise. Not exported. */
@NullMarked
package dev.srfistrings.core.bytes;

import org.jspecify.annotations.NullMarked;
