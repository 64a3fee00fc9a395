package dev.srfistrings.reports.advice;

import static java.util.stream.Collectors.toCollection;

import dev.srfistrings.reports.advice.Advice.Evidence;
import dev.srfistrings.reports.figures.Estimate;
import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The backends of one run that can be ranked for a workload, and the trials that all of them finished.
 *
 * @param isDirect whether those trials are the workload itself, and not single operations that stand in for it
 * @param coverage how much of the workload's weight those trials stand for, out of 100
 * @param notes why a backend or an operation is left out
 */
record Contest(
        int run, boolean isDirect, List<String> backends, List<Evidence> evidence, int coverage, List<String> notes) {
    /** Sets up the contest on the trials of one run. */
    static Contest of(Workload workload, int run, List<Trial> trials, Predicate<String> eligible) {
        List<Trial> finished = trials.stream()
                .filter(trial -> trial.best(eligible).isPresent())
                .toList();
        boolean isDirect = !trialsOf(workload.directCriteria(), finished).isEmpty();
        List<Criterion> criteria = isDirect ? workload.directCriteria() : workload.criteria();
        List<Trial> relevant = trialsOf(criteria, finished);

        Map<String, String> whyNotRanked = new LinkedHashMap<>();
        List<String> backends = entrants(criteria, relevant, eligible, whyNotRanked);
        trialsOf(workload.criteria(), finished).stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .filter(subject -> eligible.test(subject) && !backends.contains(subject))
                .forEach(backend -> whyNotRanked.putIfAbsent(backend, "it did not run the program"));
        List<String> notes = new ArrayList<>();
        whyNotRanked.forEach((backend, why) -> notes.add(backend + " is not ranked: " + why + "."));

        List<Trial> shared = sharedBy(backends, relevant);
        List<Criterion> measured = criteria.stream()
                .filter(criterion -> !criterion.select(shared).isEmpty())
                .toList();
        int coverage = measured.stream().mapToInt(Criterion::weight).sum();
        List<Evidence> evidence = new ArrayList<>();
        for (Criterion criterion : measured) {
            List<Trial> selected = criterion.select(shared);
            selected.forEach(trial ->
                    evidence.add(new Evidence(trial, (double) criterion.weight() / coverage / selected.size())));
        }
        List<String> missing = criteria.stream()
                .filter(criterion -> !measured.contains(criterion))
                .map(Criterion::operation)
                .toList();
        if (missing.contains(Trial.WORDS_FOOTPRINT)) {
            notes.add("Only the whole text counts: these results do not weigh its words for every backend.");
        } else if (!missing.isEmpty()) {
            notes.add("Left out, for want of a figure from every backend: " + String.join(", ", missing) + ".");
        }
        return new Contest(run, isDirect, backends, evidence, coverage, notes);
    }

    /** Returns the subjects that have a figure in every trial that counts. */
    List<String> finishers() {
        return evidence.get(0).trial().figures().keySet().stream()
                .filter(subject -> evidence.stream().allMatch(row -> row.trial().has(subject)))
                .toList();
    }

    /**
     * Returns a finisher's weighted geometric mean. Trials may share a JVM, and with it their luck, so their relative
     * errors are averaged and not expected to cancel.
     */
    Figure score(String subject) {
        double log = 0;
        double relativeError = 0;
        for (Evidence row : evidence) {
            Estimate estimate = row.trial().figure(subject).estimate();
            log += row.weight() * estimate.log();
            relativeError += row.weight() * Math.expm1(estimate.spread());
        }
        return new Figure(subject, Math.exp(log), Math.exp(log) * relativeError);
    }

    private static List<String> entrants(
            List<Criterion> criteria,
            List<Trial> relevant,
            Predicate<String> eligible,
            Map<String, String> whyNotRanked) {
        List<String> backends = relevant.stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .filter(eligible)
                .distinct()
                .collect(toCollection(ArrayList::new));

        // Dropping a trial that a backend could not finish would hide just what it is worst at.
        for (Criterion criterion : criteria) {
            for (Trial trial : criterion.select(relevant)) {
                trial.notTimed().forEach((subject, reason) -> {
                    if (eligible.test(subject) && !backends.equals(List.of(subject))) {
                        backends.remove(subject);
                        whyNotRanked.putIfAbsent(
                                subject, "it was not timed at " + trial.operation() + " (" + reason + ")");
                    }
                });
            }
        }
        Comparator<String> byTrialCount = Comparator.comparingLong(
                backend -> relevant.stream().filter(trial -> trial.has(backend)).count());
        while (backends.size() > 1 && sharedBy(backends, relevant).isEmpty()) {
            String leastMeasured = backends.stream().min(byTrialCount).orElseThrow();
            backends.remove(leastMeasured);
            whyNotRanked.put(leastMeasured, "it was not measured on the same inputs as the others");
        }
        return backends;
    }

    private static List<Trial> trialsOf(List<Criterion> criteria, List<Trial> trials) {
        return trials.stream()
                .filter(trial -> criteria.stream().map(Criterion::operation).anyMatch(trial.operation()::equals))
                .toList();
    }

    private static List<Trial> sharedBy(List<String> backends, List<Trial> trials) {
        return trials.stream()
                .filter(trial -> backends.stream().allMatch(trial::has))
                .toList();
    }
}
