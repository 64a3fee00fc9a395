/** The Java agent that makes every class of the forked JVM count its steps. */
@NullMarked
package dev.srfistrings.costs.agent;

import org.jspecify.annotations.NullMarked;
