package dev.srfistrings.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Outcome.Cause;
import dev.srfistrings.bench.plan.Outcome.Refused;
import dev.srfistrings.bench.plan.Pace;
import dev.srfistrings.bench.plan.Plan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Runs a plan. No subject's code runs in this JVM, so none can print to the terminal, hang it or tilt another's times.
 */
public final class Harness {
    private Harness() {}

    /** Hears of a run as it goes, on the thread that called {@link #run}. */
    public interface Listener {
        /** Receives each case's outcome, once, as soon as it is known. */
        void finished(Case work, Outcome outcome);

        default void started(Case work) {}

        /** Receives all that a fork printed, when it has ended. */
        default void forkPrinted(String output) {}
    }

    /** A JVM would not start, as when it has a bad argument or too little memory. */
    public static final class ForkRefused extends IOException {
        private static final long serialVersionUID = 1;

        ForkRefused(String printed) {
            super("a JVM for the benchmarks would not start: " + printed);
        }
    }

    public static void run(Plan plan, ForkOptions options, Listener listener) throws IOException, InterruptedException {
        List<Case> pending = new ArrayList<>();
        for (Case work : plan.cases()) {
            if (work.isPossible()) {
                pending.add(work);
            } else {
                listener.finished(work, new Refused(Cause.LACKS, "lacks the operation"));
            }
        }
        try (Workshop workshop = new Workshop()) {
            // A JVM of JMH's own must make the very calls that its parent counted.
            Pace pace = options.profilers().needOwnJvm() ? plan.pace().withWholeTraces() : plan.pace();
            Forks forks = new Forks(workshop, options, pace, listener);
            forks.run(pending.stream().filter(Harness::isWeighing).toList(), listener::finished);
            pending.removeIf(Harness::isWeighing);
            String firstInput = pending.isEmpty() ? "" : pending.get(0).input().name();
            for (List<Case> contest : grouped(pending, work -> sharingKey(work, pace, firstInput))) {
                runInTurn(contest, forks, pace, listener);
            }
        }
    }

    /** Returns what JMH would have written, had it made all these measurements in one run. */
    public static String jmhJson(Collection<Outcome> outcomes) {
        return outcomes.stream()
                .filter(Outcome.Timed.class::isInstance)
                .map(outcome -> "    " + ((Outcome.Timed) outcome).jmhJson())
                .collect(joining(",\n", "[\n", "\n]\n"));
    }

    /** Returns how many times a case is started, if nothing goes wrong. */
    public static int starts(Case work, Pace pace) {
        return !work.isPossible() || isWeighing(work) ? 0 : pace.forksOf(work.operation());
    }

    static boolean isWeighing(Case work) {
        return work.operation() == Operation.FOOTPRINT;
    }

    /** A subject's cases with equal keys share their JVMs. */
    private static List<?> sharingKey(Case work, Pace pace, String firstInput) {
        Operation.Family family = work.operation().family();
        if (pace.sharesJvm()) {
            // An editor needs no JVMs of its own.
            return List.of(
                    family == Operation.Family.SINGLE,
                    work.operation() == Operation.PROGRAM_EDITOR
                            ? firstInput
                            : work.input().name());
        }
        return List.of(
                family == Operation.Family.EVERYDAY ? family : work.operation(),
                work.input().name(),
                work.input().size());
    }

    /** Gives each subject a fork, and then each its next, so that a slow spell of the machine falls on all alike. */
    private static void runInTurn(List<Case> contest, Forks forks, Pace pace, Listener listener)
            throws IOException, InterruptedException {
        Map<Case, List<Outcome.Sample>> samples = new LinkedHashMap<>();
        contest.forEach(work -> samples.put(work, new ArrayList<>()));
        while (!samples.isEmpty()) {
            for (List<Case> ofSubject : grouped(samples.keySet(), Case::subject)) {
                forks.run(ofSubject, (work, outcome) -> {
                    List<Outcome.Sample> own = requireNonNull(samples.get(work));
                    if (outcome instanceof Outcome.Sample sample) {
                        own.add(sample);
                        if (own.size() < pace.forksOf(work.operation())) {
                            return;
                        }
                    }
                    samples.remove(work);
                    listener.finished(work, outcome instanceof Outcome.Sample ? Pooling.of(own) : outcome);
                });
            }
        }
    }

    private static Collection<List<Case>> grouped(Collection<Case> cases, Function<Case, ?> key) {
        return cases.stream()
                .collect(groupingBy(key, LinkedHashMap::new, toList()))
                .values();
    }
}
