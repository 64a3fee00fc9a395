package dev.srfistrings.reports.advice;

import dev.srfistrings.reports.figures.Trial;
import java.util.List;
import java.util.function.Predicate;

/** An operation that matters to a workload, how much, and on which lengths of text. */
record Criterion(String operation, int weight, Lengths lengths) {
    enum Lengths {
        SHORT,
        LONG,
        ANY
    }

    /** Picks the trials to judge by: those of the right length, and of the user's own data where there are any. */
    List<Trial> select(List<Trial> trials) {
        List<Trial> all = trials.stream()
                .filter(trial -> trial.operation().equals(operation))
                .toList();
        List<Trial> suited = switch (lengths) {
            case SHORT -> all.stream().filter(Trial::isShort).toList();
            case LONG -> prefer(all, trial -> !trial.isShort() || trial.isOwnData());
            case ANY -> all;
        };
        List<Trial> relevant = prefer(suited, Trial::isOwnData);
        return relevant.stream()
                .filter(trial -> relevant.stream().noneMatch(other -> supersedes(other, trial)))
                .toList();
    }

    private boolean supersedes(Trial other, Trial trial) {
        return other.input().equals(trial.input())
                && switch (lengths) {
                    case SHORT -> other.size() < trial.size();
                    case LONG -> other.size() > trial.size();
                    case ANY -> false;
                };
    }

    private static List<Trial> prefer(List<Trial> trials, Predicate<Trial> wanted) {
        return trials.stream().anyMatch(wanted) ? trials.stream().filter(wanted).toList() : trials;
    }
}
