/** What runs inside a forked JVM: the checks, the warm-up and JMH. */
@NullMarked
package dev.srfistrings.bench.fork;

import org.jspecify.annotations.NullMarked;
