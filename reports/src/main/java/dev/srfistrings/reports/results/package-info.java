/** The contents of {@code results.json}, and how it is read, written and merged. */
@NullMarked
package dev.srfistrings.reports.results;

import org.jspecify.annotations.NullMarked;
