/** One adapter for each thing that is measured, written as its own author would call it. */
@NullMarked
package dev.srfistrings.bench.subjects;

import org.jspecify.annotations.NullMarked;
