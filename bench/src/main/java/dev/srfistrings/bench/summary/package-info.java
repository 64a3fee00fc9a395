/** What came of a plan, as rows of results and as a table. */
@NullMarked
package dev.srfistrings.bench.summary;

import org.jspecify.annotations.NullMarked;
