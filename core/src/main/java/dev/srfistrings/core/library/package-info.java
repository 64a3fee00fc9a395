/**
 * The procedures: each checks its arguments, runs an algorithm and wraps the result. A {@code Core} interface
 * implements one section of the API for every library that has it. Not exported.
 */
@NullMarked
package dev.srfistrings.core.library;

import org.jspecify.annotations.NullMarked;
