/** The texts and traces that are measured. */
@NullMarked
package dev.srfistrings.bench.inputs;

import org.jspecify.annotations.NullMarked;
