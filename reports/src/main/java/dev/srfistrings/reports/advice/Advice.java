package dev.srfistrings.reports.advice;

import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answer for one workload, in sentences that the page and the terminal share.
 *
 * @param ranking the backends that may be taken, {@code String} and the best other peer, best first; empty if no
 *     backend may be taken
 * @param restsOnSingleOperations whether they stand in for a program that was not measured
 * @param verdict how the best backend stands to the rest, or why there is none
 * @param tradeOffs where the best backend loses to another backend
 * @param warnings what a reader must know before taking it
 * @param notes how the ranking was limited
 * @param evidence the trials behind the ranking, all of one run
 * @param maven the dependency to paste, if its coordinates are known
 */
public record Advice(
        Workload workload,
        List<Place> ranking,
        boolean restsOnSingleOperations,
        String verdict,
        List<String> tradeOffs,
        List<String> warnings,
        List<String> notes,
        List<Evidence> evidence,
        Optional<String> maven) {
    /**
     * A subject's place in the ranking.
     *
     * @param score its weighted geometric mean, as a multiple of the first one's
     * @param tied whether it is behind the first by less than the error
     */
    public record Place(String subject, boolean isBackend, double score, boolean tied) {}

    /** A trial, and its share of the score, from 0 to 1. */
    public record Evidence(Trial trial, double weight) {
        /** Returns the share as a percentage. */
        public String percent() {
            return Math.round(weight * 100) + "%";
        }
    }

    /** Returns the best backend, even if {@code String} is better. */
    public Optional<String> pick() {
        return ranking.stream().filter(Place::isBackend).findFirst().map(Place::subject);
    }

    /** Returns the answer in a few words. */
    public String headline() {
        return pick().map(pick -> (keepsString() ? "keep String; of the backends, take " : "take ") + pick)
                .orElse("no advice");
    }

    /** Returns whether {@code String} is ahead of every backend, if only within the error. */
    public boolean keepsString() {
        return ranking.stream()
                .takeWhile(place -> !place.isBackend())
                .anyMatch(place -> place.subject().equals(Roles.JDK));
    }

    /** Says what a score is, and whose is 1. There must be a ranking. */
    public String scoring() {
        String mean = restsOnSingleOperations
                ? "weighted geometric mean of single operations"
                : "geometric mean of " + (workload == Workload.MEMORY ? "the footprints" : "the program's times");
        return mean + ", over that of " + ranking.get(0).subject() + "; less is better";
    }

    /** Returns whether any backend has a figure for the workload, even one that was then ruled out. */
    public boolean isMeasured() {
        return !ranking.isEmpty() || !warnings.isEmpty();
    }

    /** Returns whose figures to show: the ranked subjects, then the JDK if it has only some. */
    public List<String> subjects() {
        boolean jdk = evidence.stream().anyMatch(row -> row.trial().has(Roles.JDK));
        return Stream.concat(ranking.stream().map(Place::subject), jdk ? Stream.of(Roles.JDK) : Stream.empty())
                .distinct()
                .toList();
    }
}
