/** Which backend to take for a workload, computed from the results. */
@NullMarked
package dev.srfistrings.reports.advice;

import org.jspecify.annotations.NullMarked;
