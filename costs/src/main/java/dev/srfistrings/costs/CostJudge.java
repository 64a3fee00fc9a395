package dev.srfistrings.costs;

import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.results.Machine;
import dev.srfistrings.results.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Measures backends, each in a JVM of its own. No measurement reads a clock, so the findings are the same on every
 * run. Threads may share a judge.
 */
public final class CostJudge {
    private static final int MOST_LOST_FORKS = 3;

    /** An operation takes about as long to measure as this many procedures. */
    private static final int OPERATION_WEIGHT = 100;

    private final List<Path> classPath;
    private final List<String> jvmOptions;
    private final Duration patience;

    /**
     * Makes a judge whose JVMs have the Vector API exactly if this one has.
     *
     * @param classPath holds the backends, this module and all that they depend on
     */
    public CostJudge(List<Path> classPath) {
        this(classPath, vectorOptions(), Fork.PATIENCE);
    }

    CostJudge(List<Path> classPath, List<String> jvmOptions, Duration patience) {
        this.classPath = List.copyOf(classPath);
        this.jvmOptions = jvmOptions;
        this.patience = patience;
    }

    /**
     * Returns the findings on the backend of this name: operations, then procedures, then storage. What the backend
     * does not supply is left out.
     *
     * @throws JudgeException if the JVM cannot be started, or the backend cannot be loaded in it
     */
    public List<Finding> judge(String backend, Listener listener) {
        return judge(backend, finding -> true, listener);
    }

    /** Measures only what is wanted. The predicate sees each finding before it has a measurement. */
    public List<Finding> judge(String backend, Predicate<Finding> wanted, Listener listener) {
        try (Fork fork = new Fork(backend, classPath, jvmOptions, patience)) {
            List<List<Finding>> plan = fork.plan();
            List<List<Finding>> tasks = plan.stream()
                    .filter(blanks -> blanks.stream().anyMatch(wanted))
                    .toList();
            List<Finding> findings = new ArrayList<>();
            int lostForks = 0;
            for (int done = 0; done < tasks.size(); done++) {
                List<Finding> blanks = tasks.get(done);
                List<Finding> found;
                if (lostForks == MOST_LOST_FORKS) {
                    found = failed(blanks, "not tried, as the backend had already cost three JVMs");
                } else {
                    listener.measuring(blanks.get(0).title(), 100 * weight(tasks.subList(0, done)) / weight(tasks));
                    try {
                        found = fork.run(plan.indexOf(blanks));
                    } catch (Fork.Lost lost) {
                        found = failed(blanks, lost.reason());
                        lostForks++;
                    }
                }
                found.forEach(listener::found);
                findings.addAll(found);
            }
            return findings;
        }
    }

    private static int weight(List<List<Finding>> tasks) {
        return tasks.stream()
                .mapToInt(blanks -> blanks.get(0) instanceof Finding.OperationCost ? OPERATION_WEIGHT : 1)
                .sum();
    }

    private static List<Finding> failed(List<Finding> blanks, String reason) {
        return blanks.stream()
                .map(blank -> blank.unmeasured(Verdict.FAILED, reason))
                .toList();
    }

    private static List<String> vectorOptions() {
        // Left to itself, core turns to vectors at a moment that depends on the JIT, and counts would differ between
        // runs.
        return Machine.hasVectors()
                ? List.of("--add-modules=jdk.incubator.vector", "-Dsrfistrings.vectors=always")
                : List.of();
    }

    /** Hears of progress. */
    @FunctionalInterface
    public interface Listener {
        /** Says what is measured next, and roughly how much of the work is done. */
        void measuring(String title, int percentDone);

        /** Gives each finding as soon as it is known. */
        default void found(Finding finding) {}
    }
}
