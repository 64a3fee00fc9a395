/** Times and footprints, grouped so that only those of one run are ever compared. */
@NullMarked
package dev.srfistrings.reports.figures;

import org.jspecify.annotations.NullMarked;
