package dev.srfistrings.reports.comparison;

import dev.srfistrings.reports.figures.Estimate;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the backends that lost ground to their peers. Each time is divided by a peer's in its own run, so a machine
 * that is slower throughout changes nothing.
 */
final class Slowdowns {
    /** These did other work in release 0.1.0, whose rows are known by having no {@code forks}. */
    private static final Set<String> REDEFINED = Set.of("contains", "index", "scan", "slice", "append");

    /** One JVM may compile a call badly for good. Between runs of one commit, such rows have moved by over five times. */
    private static final double MOST_DRIFT_OF_ONE_FORK = 10;

    private static final int MOST_NAMED_DOUBTS = 5;

    private final double threshold;
    private final Roles roles;
    private final List<String> regressions = new ArrayList<>();
    private int comparedCount;
    private int peerlessCount;
    private int missingCount;
    private int redefinedCount;
    private final List<String> doubtful = new ArrayList<>();

    /** One backend's time over one peer's, in each of the two runs. */
    private record Drift(String peer, Estimate before, Estimate after, boolean restsOnOneFork) {
        static Drift of(String backend, String peer, Trial before, Trial after) {
            boolean restsOnOneFork = Stream.of(before, after)
                    .flatMap(trial -> Stream.of(trial.figure(backend), trial.figure(peer)))
                    .anyMatch(figure -> Objects.equals(figure.forks(), 1));
            return new Drift(peer, ratio(before, backend, peer), ratio(after, backend, peer), restsOnOneFork);
        }

        double factor() {
            return after.times(before);
        }

        boolean isWithinError() {
            return after.ties(before) || (restsOnOneFork && factor() <= MOST_DRIFT_OF_ONE_FORK);
        }
    }

    Slowdowns(Results before, Results after, double threshold) {
        this.threshold = threshold;
        roles = new Roles(Merge.of(List.of(before, after)));
        Map<List<?>, Trial> newTrials = latestTrials(after);
        latestTrials(before).forEach((key, trial) -> {
            String backend = (String) key.get(0);
            if (trial.has(backend)) {
                compare(backend, trial, newTrials.get(key));
            }
        });
    }

    List<String> regressions() {
        return regressions;
    }

    int comparedCount() {
        return comparedCount;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (peerlessCount > 0) {
            notes.add(Units.count(peerlessCount, "time")
                    + " not compared: no peer, such as jdk, made the same call in both runs");
        }
        if (missingCount > 0) {
            notes.add(Units.count(missingCount, "time") + " not compared: missing from the new run");
        }
        if (!doubtful.isEmpty()) {
            notes.add(Units.count(doubtful.size(), "time")
                    + " slower by more than the threshold, but within the error; 'bench --profile full' can settle "
                    + String.join("; ", doubtful.subList(0, Math.min(MOST_NAMED_DOUBTS, doubtful.size())))
                    + (doubtful.size() > MOST_NAMED_DOUBTS ? "; and the rest" : ""));
        }
        if (redefinedCount > 0) {
            notes.add(Units.count(redefinedCount, "time") + " not compared: contains, index, scan, slice and append"
                    + " did other work in release 0.1.0, which made one of the runs");
        }
        return notes;
    }

    /** Returns, for each backend and call, the trial of the last run that tried it. */
    private Map<List<?>, Trial> latestTrials(Results results) {
        Map<List<?>, Trial> latest = new LinkedHashMap<>();
        Trial.allOf(results).stream()
                .filter(trial -> !trial.isFootprint())
                .sorted(Comparator.comparingInt(Trial::run))
                .forEach(trial -> Stream.concat(trial.figures().keySet().stream(), trial.notTimed().keySet().stream())
                        .filter(roles::isBackend)
                        .forEach(backend ->
                                latest.put(List.of(backend, trial.operation(), trial.input(), trial.size()), trial)));
        return latest;
    }

    private void compare(String backend, Trial before, @Nullable Trial after) {
        if (after == null) {
            missingCount++;
            return;
        }
        String name = backend + ": " + before.operation() + " (" + before.data() + ")";
        if (!after.has(backend)) {
            regressions.add(name + " is no longer timed: " + after.notTimed().get(backend));
            return;
        }
        if (REDEFINED.contains(before.operation())
                && (before.figure(backend).forks() == null)
                        != (after.figure(backend).forks() == null)) {
            redefinedCount++;
            return;
        }
        List<Drift> drifts = before.figures().keySet().stream()
                .filter(peer -> !roles.isBackend(peer) && after.has(peer))
                .map(peer -> Drift.of(backend, peer, before, after))
                .sorted(Comparator.comparingDouble(Drift::factor))
                .toList();
        if (drifts.isEmpty()) {
            peerlessCount++;
            return;
        }
        comparedCount++;
        // The median peer, so that one peer which itself changed raises no alarm.
        Drift drift = drifts.get((drifts.size() - 1) / 2);
        if (drift.factor() > 1 + threshold && drift.isWithinError()) {
            doubtful.add(name + " " + Units.ratio(drift.factor()));
        } else if (drift.factor() > 1 + threshold) {
            regressions.add(name + " is " + Units.ratio(drift.factor()) + " slower: from "
                    + Units.number(Math.exp(drift.before().log())) + " to "
                    + Units.number(Math.exp(drift.after().log())) + " of the time of " + drift.peer());
        }
    }

    private static Estimate ratio(Trial trial, String backend, String peer) {
        return trial.figure(backend).estimate().over(trial.figure(peer).estimate());
    }
}
