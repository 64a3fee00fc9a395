/** The contents of {@code results.json}, and how it is read, written and merged. */
@NullMarked
package dev.srfistrings.results;

import org.jspecify.annotations.NullMarked;
