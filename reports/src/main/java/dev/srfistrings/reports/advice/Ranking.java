package dev.srfistrings.reports.advice;

import dev.srfistrings.reports.advice.Advice.Place;
import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The scores of a contest's backends, of {@code String} and of the best other peer, and what they come to. */
final class Ranking {
    private static final Comparator<Figure> LEAST_FIRST = Comparator.comparingDouble(Figure::value);

    private final Workload workload;
    private final Contest contest;
    private final List<Figure> backends;
    private final Optional<Figure> string;
    private final Optional<Figure> otherPeer;

    Ranking(Workload workload, Contest contest, Roles roles) {
        this.workload = workload;
        this.contest = contest;
        backends = contest.backends().stream()
                .map(contest::score)
                .sorted(LEAST_FIRST)
                .toList();
        string = best(contest, Roles.JDK::equals);
        otherPeer = best(contest, subject -> roles.isRivalPeer(subject) && !subject.equals(Roles.JDK));
    }

    String bestBackend() {
        return backends.get(0).subject();
    }

    /** Returns the places, best first. Of equal scores, a backend's comes first. */
    List<Place> places() {
        List<Figure> scores = Stream.of(backends.stream(), string.stream(), otherPeer.stream())
                .flatMap(group -> group)
                .sorted(LEAST_FIRST)
                .toList();
        Figure first = scores.get(0);
        return scores.stream()
                .map(score -> new Place(
                        score.subject(),
                        backends.contains(score),
                        score.times(first),
                        !score.equals(first) && score.ties(first)))
                .toList();
    }

    /** Says how the best backend stands to the others, to {@code String} and to any better peer. */
    String verdict() {
        Figure pick = backends.get(0);
        List<String> sentences = new ArrayList<>();
        Optional<Figure> leadingString = string.filter(score -> score.value() < pick.value());
        leadingString.ifPresent(score -> sentences.add(lead(score, pick, ", the leading backend")));
        sentences.add(
                backends.size() == 1
                        ? pick.subject() + " is the only backend that could be ranked."
                        : lead(pick, backends.get(1), ", the next backend"));
        // A backend further down may still reach the first, if its interval is wide.
        backends.stream().skip(2).filter(pick::ties).forEach(score -> sentences.add(lead(pick, score, "")));
        if (leadingString.isEmpty()) {
            string.ifPresent(score -> sentences.add(lead(pick, score, "")));
        }
        otherPeer.flatMap(peer -> peerStanding(peer, pick)).ifPresent(sentences::add);
        if (!contest.isDirect()) {
            sentences.add("This rests on single operations, not on a program.");
        }
        return String.join(" ", sentences);
    }

    /** A margin over {@code String} alone would flatter the pick, so a peer that beats {@code String} is named too. */
    private Optional<String> peerStanding(Figure peer, Figure pick) {
        if (string.filter(score -> score.value() <= peer.value()).isPresent()) {
            return Optional.empty();
        }
        if (pick.value() <= peer.value()) {
            return Optional.of(lead(pick, peer, ", the leading peer"));
        }
        return Optional.of("The peer " + lead(peer, pick, ""));
    }

    private String lead(Figure ahead, Figure behind, String apposition) {
        String margin = Units.ratio(behind.times(ahead));
        String other = name(behind) + apposition;
        return name(ahead)
                + (ahead.ties(behind)
                        ? " ties with " + other + ": the lead of " + margin + " is within the error."
                        : " is " + margin + (workload == Workload.MEMORY ? " smaller" : " faster") + " than " + other
                                + ".");
    }

    private static String name(Figure score) {
        return score.subject().equals(Roles.JDK) ? "String" : score.subject();
    }

    private static Optional<Figure> best(Contest contest, Predicate<String> subjects) {
        return contest.finishers().stream().filter(subjects).map(contest::score).min(LEAST_FIRST);
    }
}
