package dev.srfistrings.bench.workloads;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Work over a whole input, which counts as one call. The check runs the very code that is timed. */
interface Pass {
    /** Returns a number that depends on each answer which is no object, and keeps those that are. */
    long run(Kept kept);

    /** Returns the workload of a pass whose number must be one of these. */
    static Workload answering(String what, Pass pass, long... rightAnswers) {
        return checkedBy(pass, () -> {
            long answer = pass.run(new Kept());
            if (Arrays.stream(rightAnswers).noneMatch(right -> right == answer)) {
                WrongAnswer.check(what, rightAnswers[0], answer);
            }
        });
    }

    /**
     * Returns the workload of a pass that must keep these results.
     *
     * @param rightAnswers for each result in order, the spellings that are right
     */
    static <R> Workload keeping(
            Pass pass, Function<R, String> spelling, int count, IntFunction<List<String>> rightAnswers) {
        return checkedBy(pass, () -> {
            Kept kept = new Kept(count);
            pass.run(kept);
            WrongAnswer.check("the number of results", count, kept.count());
            for (int place = 0; place < count; place++) {
                String actual = spelling.apply(kept.get(place));
                List<String> right = rightAnswers.apply(place);
                if (!right.contains(actual)) {
                    WrongAnswer.check("result " + place, right.get(0), actual);
                }
            }
        });
    }

    static Workload checkedBy(Pass pass, Runnable check) {
        return new Workload(check, (sink, rounds) -> {
            // A ring that had grown old would make each store pay the collector's slow barrier.
            Kept kept = new Kept();
            for (int round = 0; round < rounds; round++) {
                sink.consume(pass.run(kept));
            }
            sink.consume(kept);
        });
    }
}
