package dev.srfistrings.bridge.rules;

import dev.srfistrings.bridge.config.SchemeConfig;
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
import dev.srfistrings.files.InputException;
import dev.srfistrings.results.Replay;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds a Scheme to the rules of the TCK, and makes each failing call again in a new process. An error, a crash and a
 * hang become a verdict. For one thread at a time.
 */
public final class SchemeJudge implements Function<Rule, Verdict> {
    private final OutsideScheme scheme;
    private final Tck tck;
    private final Lookahead lookahead;
    private final Map<Edition, Session> working;
    private final Map<String, Boolean> walksByLibrary = new HashMap<>();
    private final Map<Check, Optional<Finding>> replayed = new HashMap<>();
    private final Map<Rule, Replay> replays = new HashMap<>();
    private @Nullable Rule last;

    /** Throws {@link InputException}, here or for any rule, if the Scheme does not start. */
    public SchemeJudge(OutsideScheme scheme, Tck tck) {
        scheme.prepare(tck.rules().stream().map(Rule::library).distinct().toList());
        this.scheme = scheme;
        this.tck = tck;
        lookahead = new Lookahead(tck.rules());
        working = newSessions();
    }

    /** Returns what came of the replay, for each rule that has failed so far. */
    public Map<Rule, Replay> replays() {
        return replays;
    }

    @Override
    public Verdict apply(Rule rule) {
        // A mutator's write out of bounds would spoil the verdicts of other procedures.
        if (last != null
                && (!last.library().equals(rule.library())
                        || (last.procedure().endsWith("!") && !last.procedure().equals(rule.procedure())))) {
            working.values().forEach(Session::close);
        }
        last = rule;
        Optional<Finding> finding = find(rule);
        Optional<Finding> standing = isFailure(finding) ? confirm(rule, finding.orElseThrow()) : finding;
        return Judge.verdict(tck, rule, standing);
    }

    private Optional<Finding> confirm(Rule rule, Finding first) {
        Optional<Finding> again = replay(rule, first);
        if (again.isEmpty()) {
            working.values().forEach(Session::close);
            Optional<Finding> second = find(rule);
            if (!isFailure(second)) {
                replays.put(rule, Replay.UNCONFIRMED);
                return Optional.of(first.unsupported("it failed once, but not in a new process: " + first.call()
                        + " gave " + first.actual() + ", and not " + first.expected()));
            }
            again = replay(rule, second.orElseThrow());
            if (again.isEmpty()) {
                working.values().forEach(Session::close);
                replays.put(rule, Replay.NEEDS_EARLIER_CALLS);
                return second;
            }
        }
        replays.put(rule, Replay.CONFIRMED);
        return again;
    }

    private static boolean isFailure(Optional<Finding> finding) {
        return finding.filter(found -> !found.isUnsupported()).isPresent();
    }

    /** Starting the children first keeps a slow start from counting as a hang. */
    private Optional<Finding> find(Rule rule) {
        working.forEach((edition, session) -> {
            if (edition.library().name().equals(rule.library())) {
                walksByLibrary.computeIfAbsent(rule.library(), library -> WalkProbe.walks(session));
                start(session);
            }
        });
        try (Turn turn = turn(rule, working)) {
            return new Judge(tck, turn, lookahead).find(rule);
        }
    }

    /** Many rules shrink to one call, which needs only one process. */
    private Optional<Finding> replay(Rule rule, Finding finding) {
        return replayed.computeIfAbsent(finding.check(), check -> {
            Map<Edition, Session> fresh = newSessions();
            Optional.ofNullable(fresh.get(check.edition())).ifPresent(this::start);
            try (Turn turn = turn(rule, fresh)) {
                return new Judge(tck, turn, lookahead).repeat(rule, finding).filter(found -> !found.isUnsupported());
            } finally {
                fresh.values().forEach(Session::close);
            }
        });
    }

    private Turn turn(Rule rule, Map<Edition, Session> sessions) {
        SchemeConfig config = scheme.file().config();
        return new Turn(rule, sessions, config.longestString(), walksByLibrary.getOrDefault(rule.library(), false));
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
}
