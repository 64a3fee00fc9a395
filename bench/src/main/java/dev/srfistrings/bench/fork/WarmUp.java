package dev.srfistrings.bench.fork;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.srfistrings.bench.plan.Pace;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Runs code until the JIT has finished with it. No fixed time would do: code that uses vectors or var handles is a
 * hundred times slower until C2 has compiled it, and that may take a second.
 */
final class WarmUp {
    /** Past the count of calls at which HotSpot hands a method without a loop to C2. */
    private static final int REHEARSED_CALLS = 12_000;

    private WarmUp() {}

    /** Runs short inputs until their calls have been compiled. */
    static void rehearse(List<Drill> drills, Pace pace) {
        untilQuiet(pace.warmUpLimitMillis() / 3, () -> {
            drills.forEach(drill -> drill.runFor(pace.quietMillis() / 2));
            return drills.stream().mapToLong(Drill::roundsDone).sum() >= REHEARSED_CALLS;
        });
    }

    /** Runs the real input. If it makes the JIT discard code, the rehearsals bring the calls to compile it again. */
    static void settle(Drill drill, List<Drill> rehearsals, Pace pace) {
        boolean isQuiet = untilQuiet(pace.warmUpLimitMillis(), () -> {
            drill.runFor(pace.quietMillis());
            rehearsals.forEach(rehearsal -> rehearsal.runFor(pace.quietMillis() / 3));
            return true;
        });
        if (isQuiet) {
            drill.markSettled();
        }
    }

    /** Repeats a step until it answers true with the JIT idle all through it, and returns whether that happened. */
    private static boolean untilQuiet(int limitMillis, BooleanSupplier step) {
        long startNanos = System.nanoTime();
        do {
            Jit before = Jit.now();
            if (step.getAsBoolean() && Jit.now().wasIdleSince(before)) {
                return true;
            }
        } while (System.nanoTime() - startNanos < MILLISECONDS.toNanos(limitMillis));
        return false;
    }
}
