/** The files of a report, and what is said once they are written. */
@NullMarked
package dev.srfistrings.reports.folder;

import org.jspecify.annotations.NullMarked;
