/** Judges how a backend's work grows, by counting its steps in a forked JVM. Start with {@link dev.srfistrings.costs.CostJudge}. */
@NullMarked
package dev.srfistrings.costs;

import org.jspecify.annotations.NullMarked;
