/** How the cost of a Scheme's procedures grows, by its processor time or its instructions. */
@NullMarked
package dev.srfistrings.bridge.costs;

import org.jspecify.annotations.NullMarked;
