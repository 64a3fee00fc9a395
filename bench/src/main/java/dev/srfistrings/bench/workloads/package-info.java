/** For each operation, the loop that is timed and the check of its answer against a naive model. */
@NullMarked
package dev.srfistrings.bench.workloads;

import org.jspecify.annotations.NullMarked;
