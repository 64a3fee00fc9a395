package dev.srfistrings.bench.workloads;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One subject's operation, ready to run.
 *
 * <p>Every operation has a loop of its own, so that the JIT compiles it for that operation alone. The loop hands each
 * answer to the black hole, and takes its text from an {@link Opaque} wherever a call could be hoisted out of it.
 *
 * @param check throws {@link WrongAnswer} if the subject departs from the model
 * @param callsPerRound how many calls one round of the loop makes
 * @param share the part of a trace that a round replays; otherwise 1
 * @param larger makes the workload of a larger share, if there is one
 */
public record Workload(
        Runnable check,
        Loop loop,
        int callsPerRound,
        double share,
        @Nullable Supplier<Workload> larger) {
    Workload(Runnable check, Loop loop) {
        this(check, loop, 1, 1, null);
    }

    /** The code that is timed. */
    public interface Loop {
        void run(Blackhole sink, int rounds);
    }
}
