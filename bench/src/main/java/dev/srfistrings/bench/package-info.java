/** Plans of benchmarks, and the harness that runs them. This module serves the command line and is no library. */
@NullMarked
package dev.srfistrings.bench;

import org.jspecify.annotations.NullMarked;
