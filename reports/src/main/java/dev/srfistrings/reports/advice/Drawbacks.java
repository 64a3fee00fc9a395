package dev.srfistrings.reports.advice;

import dev.srfistrings.api.Growth;
import dev.srfistrings.reports.advice.Advice.Evidence;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What speaks against the backend that won a contest. */
record Drawbacks(Workload workload, String pick, Contest contest) {
    private static final double SMALLEST_LOSS = 1.2;
    private static final int MOST_LOSSES = 2;

    private record Loss(Trial trial, String winner, double ratio) {
        String sentence() {
            String how = switch (trial.operation()) {
                case Trial.FOOTPRINT -> "smaller for a whole text";
                case Trial.WORDS_FOOTPRINT -> "smaller for a text cut into words";
                default -> "faster at " + trial.operation();
            };
            return winner + " is " + Units.ratio(ratio) + " " + how + " (" + trial.data() + ")";
        }
    }

    /** Returns its worst clear losses to other backends: first in what was ranked, then in related operations. */
    List<String> losses(List<Trial> run, Predicate<String> rivals) {
        List<Trial> own = contest.evidence().stream().map(Evidence::trial).toList();
        List<Trial> related = workload.related(run);
        Map<String, Loss> byOperation = new LinkedHashMap<>();
        Stream.concat(worstFirst(own, rivals).limit(1), worstFirst(related, rivals))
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
        Growth known = cost.measured() == null ? cost.declared() : cost.measured();
        if (known == null) {
            return Optional.empty();
        }
        String fact = ": " + cost.operation() + " is " + Words.notation(known) + ", not ";
        if (cost.required() != null && cost.missesRequired()) {
            return Optional.of(
                    pick + " misses a cost that the SRFI requires" + fact + Words.notation(cost.required()) + ".");
        }
        if (cost.declared() != null && cost.verdict() == Verdict.EXCEEDS) {
            return Optional.of(
                    pick + " exceeds a cost that it declares" + fact + Words.notation(cost.declared()) + ".");
        }
        return Optional.empty();
    }
}
