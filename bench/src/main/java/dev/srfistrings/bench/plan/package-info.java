/** What is measured, on which subjects and at what pace. The harness and its forks share it. */
@NullMarked
package dev.srfistrings.bench.plan;

import org.jspecify.annotations.NullMarked;
