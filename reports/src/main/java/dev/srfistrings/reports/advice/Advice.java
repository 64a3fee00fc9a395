package dev.srfistrings.reports.advice;

import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answer for one workload, in sentences that the page and the terminal share.
 *
 * @param ranking the backends that may be taken, best first; empty if there is none
 * @param verdict by what margin the first one leads, or why there is none
 * @param tradeOffs where the first one loses to another backend
 * @param warnings what a reader must know before taking it
 * @param notes how the ranking was limited
 * @param evidence the trials behind the ranking, all of one run
 * @param maven the dependency to paste, if its coordinates are known
 */
public record Advice(
        Workload workload,
        List<Place> ranking,
        String verdict,
        List<String> tradeOffs,
        List<String> warnings,
        List<String> notes,
        List<Evidence> evidence,
        Optional<String> maven) {
    /**
     * A backend's place in the ranking.
     *
     * @param score its weighted geometric mean, as a multiple of the first one's
     * @param tied whether it is behind the first by less than the error
     */
    public record Place(String backend, double score, boolean tied) {}

    /** A trial, and its share of the score, from 0 to 1. */
    public record Evidence(Trial trial, double weight) {
        /** Returns the share as a percentage. */
        public String percent() {
            return Math.round(weight * 100) + "%";
        }
    }

    /** Returns the backend to take. */
    public Optional<String> pick() {
        return ranking.stream().findFirst().map(Place::backend);
    }

    /** Returns the answer in a few words. */
    public String headline() {
        return pick().map(pick -> "take " + pick).orElse("no advice");
    }

    /** Returns whether any backend has a figure for the workload, even one that was then ruled out. */
    public boolean isMeasured() {
        return !ranking.isEmpty() || !warnings.isEmpty();
    }

    /** Returns whose figures to show: the ranked backends, then the JDK if it was measured. */
    public List<String> subjects() {
        boolean jdk = evidence.stream().anyMatch(row -> row.trial().has(Roles.JDK));
        return Stream.concat(ranking.stream().map(Place::backend), jdk ? Stream.of(Roles.JDK) : Stream.empty())
                .distinct()
                .toList();
    }
}
