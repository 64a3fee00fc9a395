/** A Scheme's failures, for its bug tracker. */
@NullMarked
package dev.srfistrings.reports.bugs;

import org.jspecify.annotations.NullMarked;
