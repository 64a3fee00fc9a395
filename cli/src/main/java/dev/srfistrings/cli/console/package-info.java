/** Output, progress, errors and exit codes. */
@NullMarked
package dev.srfistrings.cli.console;

import org.jspecify.annotations.NullMarked;
