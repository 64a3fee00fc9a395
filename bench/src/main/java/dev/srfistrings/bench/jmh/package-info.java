/**
 * One JMH benchmark for each operation. They serve the harness, and JMH's own command line in {@code benchmarks.jar}.
 */
@NullMarked
package dev.srfistrings.bench.jmh;

import org.jspecify.annotations.NullMarked;
