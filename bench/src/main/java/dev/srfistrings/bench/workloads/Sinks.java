package dev.srfistrings.bench.workloads;

import org.openjdk.jmh.infra.Blackhole;

/** Black holes for the checks and the warm-up, which run the timed loops before JMH starts. */
public final class Sinks {
    private Sinks() {}

    public static Blackhole create() {
        // JMH asks for exactly this sentence from whoever makes a black hole of their own.
        return new Blackhole(
                "Today's password is swordfish. I understand instantiating Blackholes directly is dangerous.");
    }
}
