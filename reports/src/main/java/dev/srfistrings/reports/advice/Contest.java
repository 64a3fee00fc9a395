package dev.srfistrings.reports.advice;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import dev.srfistrings.reports.advice.Advice.Evidence;
import dev.srfistrings.reports.figures.Estimate;
import dev.srfistrings.reports.figures.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * The backends of one run that can be ranked for a workload, and the trials that all of them finished.
 *
 * @param coverage how much of the workload's weight those trials stand for, out of 100
 * @param notes why a backend or an operation is left out
 */
record Contest(int run, List<String> backends, List<Evidence> evidence, int coverage, List<String> notes) {
    /** Sets up the contest on the trials of one run. */
    static Contest of(Workload workload, int run, List<Trial> trials, Predicate<String> eligible) {
        List<Trial> relevant = trials.stream()
                .filter(trial -> workload.operations().contains(trial.operation()))
                .filter(trial -> trial.best(eligible).isPresent())
                .toList();
        List<String> notes = new ArrayList<>();
        List<String> backends = entrants(workload, relevant, eligible, notes);
        List<Trial> shared = sharedBy(backends, relevant);

        List<Criterion> measured = workload.criteria().stream()
                .filter(criterion -> !criterion.select(shared).isEmpty())
                .toList();
        int coverage = measured.stream().mapToInt(Criterion::weight).sum();
        List<Evidence> evidence = new ArrayList<>();
        for (Criterion criterion : measured) {
            List<Trial> selected = criterion.select(shared);
            selected.forEach(trial ->
                    evidence.add(new Evidence(trial, (double) criterion.weight() / coverage / selected.size())));
        }
        String missing = workload.criteria().stream()
                .filter(criterion -> !measured.contains(criterion))
                .map(Criterion::operation)
                .collect(joining(", "));
        if (coverage > 0 && !missing.isEmpty()) {
            notes.add("Left out, for want of a figure from every backend: " + missing + ".");
        }
        return new Contest(run, backends, evidence, coverage, notes);
    }

    /** Returns a subject's weighted geometric mean over some trials, in all of which it has a figure. */
    static Estimate score(String subject, List<Evidence> evidence) {
        return Estimate.mean(
                evidence.stream()
                        .map(row -> row.trial().figure(subject).estimate())
                        .toList(),
                evidence.stream().map(Evidence::weight).toList());
    }

    private static List<String> entrants(
            Workload workload, List<Trial> relevant, Predicate<String> eligible, List<String> notes) {
        List<String> backends = relevant.stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .filter(eligible)
                .distinct()
                .collect(toCollection(ArrayList::new));

        // Dropping a trial that a backend could not finish would hide just what it is worst at.
        for (Criterion criterion : workload.criteria()) {
            for (Trial trial : criterion.select(relevant)) {
                trial.notTimed().forEach((subject, reason) -> {
                    if (backends.size() > 1 && backends.remove(subject)) {
                        notes.add(subject + " is not ranked: it was not timed at " + trial.operation() + " (" + reason
                                + ").");
                    }
                });
            }
        }
        Comparator<String> byTrialCount = Comparator.comparingLong(
                backend -> relevant.stream().filter(trial -> trial.has(backend)).count());
        while (backends.size() > 1 && sharedBy(backends, relevant).isEmpty()) {
            String leastMeasured = backends.stream().min(byTrialCount).orElseThrow();
            backends.remove(leastMeasured);
            notes.add(leastMeasured + " is not ranked: it was not measured on the same inputs as the others.");
        }
        return backends;
    }

    private static List<Trial> sharedBy(List<String> backends, List<Trial> trials) {
        return trials.stream()
                .filter(trial -> backends.stream().allMatch(trial::has))
                .toList();
    }
}
