/** What the judge found. Its fork sends these. */
@NullMarked
package dev.srfistrings.costs.findings;

import org.jspecify.annotations.NullMarked;
