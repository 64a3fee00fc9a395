package dev.srfistrings.bench;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.bench.Outcome.Cause;
import dev.srfistrings.bench.Outcome.Refused;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;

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
            Forks forks = new Forks(workshop, options, plan.pace(), listener);
            List<Case> untimed =
                    pending.stream().filter(Harness::needsUntimedFork).toList();
            forks.run(untimed, false, 0, (work, outcome) -> {
                if (!(outcome instanceof Outcome.Checked)) {
                    pending.remove(work);
                    listener.finished(work, outcome);
                }
            });
            if (plan.pace().sharesJvm()) {
                for (List<Case> ofSubject : bySubject(pending)) {
                    forks.run(ofSubject, true, 0, listener::finished);
                }
            } else {
                for (Case work : pending) {
                    listener.finished(work, repeat(work, forks));
                }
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

    /** The visitor that checks a scan would share, and spoil, the type profile of the one that is timed. */
    private static boolean needsUntimedFork(Case work) {
        return work.operation() == Operation.FOOTPRINT || work.operation() == Operation.SCAN;
    }

    private static Collection<List<Case>> bySubject(List<Case> cases) {
        return cases.stream()
                .collect(groupingBy(Case::subject, LinkedHashMap::new, toList()))
                .values();
    }

    /** Each fork's outcome includes those before it. */
    private static Outcome repeat(Case work, Forks forks) throws IOException, InterruptedException {
        List<Outcome> outcomes = new ArrayList<>();
        do {
            forks.run(List.of(work), true, outcomes.size(), (unused, outcome) -> outcomes.add(outcome));
        } while (outcomes.size() < forks.pace().forks() && outcomes.get(outcomes.size() - 1) instanceof Outcome.Timed);
        return outcomes.get(outcomes.size() - 1);
    }
}
