package dev.srfistrings.reports.advice;

import static java.util.stream.Collectors.toSet;

import dev.srfistrings.reports.advice.Advice.Evidence;
import dev.srfistrings.reports.figures.Estimate;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.reports.results.Bound;
import dev.srfistrings.reports.results.CostResult;
import dev.srfistrings.reports.results.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What speaks against the backend that won a contest. */
record Drawbacks(Workload workload, String pick, Contest contest) {
    private static final double SMALLEST_LOSS = 1.2;
    private static final int MOST_LOSSES = 2;

    private record Loss(Trial trial, String winner, double ratio) {
        String sentence() {
            String margin = Units.ratio(ratio) + (trial.isFootprint() ? " smaller" : " faster at " + trial.operation());
            return winner + " is " + margin + " (" + trial.data() + ")";
        }
    }

    /** Returns its worst clear losses to other backends: first within the workload, then anywhere in the run. */
    List<String> losses(List<Trial> run, Predicate<String> rivals) {
        List<Trial> own = contest.evidence().stream().map(Evidence::trial).toList();
        Map<String, Loss> byOperation = new LinkedHashMap<>();
        Stream.concat(worstFirst(own, rivals).limit(1), worstFirst(run, rivals))
                .forEach(loss -> byOperation.putIfAbsent(loss.trial().operation(), loss));
        return byOperation.values().stream()
                .limit(MOST_LOSSES)
                .map(Loss::sentence)
                .toList();
    }

    private Stream<Loss> worstFirst(List<Trial> trials, Predicate<String> rivals) {
        return trials.stream()
                .filter(trial -> trial.has(pick))
                .flatMap(trial -> trial
                        .best(rivals)
                        .filter(best -> !best.ties(trial.figure(pick)))
                        .map(best -> new Loss(
                                trial, best.subject(), trial.figure(pick).times(best)))
                        .stream())
                .filter(loss -> loss.ratio() >= SMALLEST_LOSS)
                .sorted(Comparator.comparingDouble(Loss::ratio).reversed());
    }

    /** Speaks only if the JDK has a figure for every operation that counted, and is ahead by more than the error. */
    Optional<String> jdkIsBetter() {
        List<Evidence> shared = contest.evidence().stream()
                .filter(row -> row.trial().has(Roles.JDK))
                .toList();
        if (!operations(shared).equals(operations(contest.evidence()))) {
            return Optional.empty();
        }
        Estimate jdk = Contest.score(Roles.JDK, shared);
        Estimate backend = Contest.score(pick, shared);
        if (jdk.log() >= backend.log()
                || jdk.ties(backend)
                || Units.number(backend.times(jdk)).equals("1")) {
            return Optional.empty();
        }
        return Optional.of("java.lang.String" + (workload == Workload.EDITOR ? ", with StringBuilder," : "")
                + " would serve better, unless you need the SRFI procedures: it is " + Units.ratio(backend.times(jdk))
                + (workload == Workload.MEMORY ? " smaller than " : " faster than ") + pick + " here.");
    }

    private static Set<String> operations(List<Evidence> evidence) {
        return evidence.stream().map(row -> row.trial().operation()).collect(toSet());
    }

    /** Returns one warning for each operation whose cost misses the SRFI's bound or the backend's own. */
    List<String> costs(List<CostResult> costs) {
        Map<String, String> byOperation = new LinkedHashMap<>();
        for (CostResult cost : costs) {
            if (cost.backend().equals(pick)) {
                problem(cost).ifPresent(problem -> byOperation.putIfAbsent(cost.operation(), problem));
            }
        }
        return List.copyOf(byOperation.values());
    }

    private Optional<String> problem(CostResult cost) {
        Bound known = cost.measured() == null ? cost.declared() : cost.measured();
        if (known == null) {
            return Optional.empty();
        }
        String fact = ": " + cost.operation() + " is " + known.notation() + ", not ";
        if (cost.required() != null && cost.missesRequired()) {
            return Optional.of(pick + " misses a cost that the SRFI requires" + fact
                    + cost.required().notation() + ".");
        }
        if (cost.declared() != null && cost.verdict() == Verdict.EXCEEDS) {
            return Optional.of(pick + " exceeds a cost that it declares" + fact
                    + cost.declared().notation() + ".");
        }
        return Optional.empty();
    }
}
