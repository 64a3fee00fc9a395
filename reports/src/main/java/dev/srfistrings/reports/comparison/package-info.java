/** What got worse between two runs. */
@NullMarked
package dev.srfistrings.reports.comparison;

import org.jspecify.annotations.NullMarked;
