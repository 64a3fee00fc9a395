/** What runs in the forked JVM: the values, the probes and the reading of their counts. Its own steps are not counted. */
@NullMarked
package dev.srfistrings.costs.fork;

import org.jspecify.annotations.NullMarked;
