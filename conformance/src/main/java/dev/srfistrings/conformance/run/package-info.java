/** A whole run of the TCK for the command line: its rows of results, its summary and its JUnit XML. */
@NullMarked
package dev.srfistrings.conformance.run;

import org.jspecify.annotations.NullMarked;
