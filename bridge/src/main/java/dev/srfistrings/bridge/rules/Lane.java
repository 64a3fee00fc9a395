package dev.srfistrings.bridge.rules;

import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.bridge.process.Session;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.rules.Check;
import dev.srfistrings.conformance.rules.Finding;
import dev.srfistrings.conformance.rules.Judge;
import dev.srfistrings.conformance.rules.Lookahead;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.results.Replay;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges one rule after another in its own children, and makes each failing call again in a new one. */
final class Lane implements AutoCloseable {
    /** Lanes keep every core busy, so none is left to prepare rules on. */
    private static final Lookahead NO_LOOKAHEAD = new Lookahead(List.of());

    private final OutsideScheme scheme;
    private final Tck tck;
    private final Set<Edition> walking;
    private final Map<Edition, Session> working;
    private final Map<Check, Optional<Finding>> replayed = new HashMap<>();
    private @Nullable Rule last;

    /** {@code replay} is there if the rule failed at first. */
    record Judged(Verdict verdict, @Nullable Replay replay) {}

    /** In the {@code walking} editions, {@code string-ref} takes linear time. */
    Lane(OutsideScheme scheme, Tck tck, Set<Edition> walking) {
        this.scheme = scheme;
        this.tck = tck;
        this.walking = walking;
        working = newSessions();
    }

    Judged judge(Rule rule) {
        if (last != null && needsNewChildren(last, rule)) {
            close();
        }
        last = rule;
        Optional<Finding> finding = find(rule);
        return isFailure(finding) ? confirm(rule, finding.orElseThrow()) : judged(rule, finding, null);
    }

    /** A mutator's write out of bounds would spoil the verdicts of other procedures. */
    private static boolean needsNewChildren(Rule last, Rule next) {
        return !last.library().equals(next.library())
                || (last.procedure().endsWith("!") && !last.procedure().equals(next.procedure()));
    }

    private Judged confirm(Rule rule, Finding first) {
        Optional<Finding> again = replay(rule, first);
        if (again.isPresent()) {
            return judged(rule, again, Replay.CONFIRMED);
        }
        close();
        Optional<Finding> second = find(rule);
        if (!isFailure(second)) {
            String reason = "it failed once, but not in a new process: " + first.call() + " gave " + first.actual()
                    + ", and not " + first.expected();
            return judged(rule, Optional.of(first.unsupported(reason)), Replay.UNCONFIRMED);
        }
        close();
        again = replay(rule, second.orElseThrow());
        return again.isPresent()
                ? judged(rule, again, Replay.CONFIRMED)
                : judged(rule, second, Replay.NEEDS_EARLIER_CALLS);
    }

    private Judged judged(Rule rule, Optional<Finding> finding, @Nullable Replay replay) {
        return new Judged(Judge.verdict(tck, rule, finding), replay);
    }

    private static boolean isFailure(Optional<Finding> finding) {
        return finding.filter(found -> !found.isUnsupported()).isPresent();
    }

    /** Starting the children first keeps a slow start from counting as a hang. */
    private Optional<Finding> find(Rule rule) {
        working.forEach((edition, session) -> {
            if (edition.library().name().equals(rule.library())) {
                start(session);
            }
        });
        try (Turn turn = turn(rule, working)) {
            return new Judge(tck, turn, NO_LOOKAHEAD).find(rule);
        }
    }

    /** Many rules shrink to one call, which needs only one process. */
    private Optional<Finding> replay(Rule rule, Finding finding) {
        return replayed.computeIfAbsent(finding.check(), check -> {
            Map<Edition, Session> fresh = newSessions();
            Optional.ofNullable(fresh.get(check.edition())).ifPresent(this::start);
            try (Turn turn = turn(rule, fresh)) {
                return new Judge(tck, turn, NO_LOOKAHEAD).repeat(rule, finding).filter(found -> !found.isUnsupported());
            } finally {
                fresh.values().forEach(Session::close);
            }
        });
    }

    private Turn turn(Rule rule, Map<Edition, Session> sessions) {
        boolean walks =
                walking.stream().anyMatch(edition -> edition.library().name().equals(rule.library()));
        return new Turn(rule, sessions, scheme.file().config().longestString(), walks);
    }

    private void start(Session session) {
        try {
            session.start();
        } catch (IOException failure) {
            throw scheme.unavailable(session.launcher().edition(), failure);
        }
    }

    private Map<Edition, Session> newSessions() {
        Map<Edition, Session> sessions = new EnumMap<>(Edition.class);
        for (Launcher launcher : scheme.launchers()) {
            sessions.put(launcher.edition(), new Session(launcher, List.of()));
        }
        return sessions;
    }

    /** Ends its children. The next rule gets new ones. */
    @Override
    public void close() {
        working.values().forEach(Session::close);
    }
}
