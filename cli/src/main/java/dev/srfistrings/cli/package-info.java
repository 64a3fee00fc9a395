/** The command line: arguments, progress and exit codes. */
@NullMarked
package dev.srfistrings.cli;

import org.jspecify.annotations.NullMarked;
