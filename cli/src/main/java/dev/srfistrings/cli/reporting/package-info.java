/** {@code report}, {@code choose} and {@code compare}. */
@NullMarked
package dev.srfistrings.cli.reporting;

import org.jspecify.annotations.NullMarked;
