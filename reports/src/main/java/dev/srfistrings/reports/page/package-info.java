/** The report as one HTML file. These classes work out what to show; the templates in {@code src/main/jte} show it. */
@NullMarked
package dev.srfistrings.reports.page;

import org.jspecify.annotations.NullMarked;
