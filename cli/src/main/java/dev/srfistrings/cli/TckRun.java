package dev.srfistrings.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.bridge.rules.SchemeJudge;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Scheme;
import dev.srfistrings.results.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run of the TCK for any command, with progress and nothing on standard output.
 *
 * @param verdicts by the name of the implementation, in the order of the run
 * @param staleEntries the complaints about known failures that match no rule
 * @param schemes those of the implementations that are outside Schemes
 * @param replays for each Scheme, what came of its failures in a new process
 * @param times how long each rule took on each implementation
 */
record TckRun(
        Map<String, List<Verdict>> verdicts,
        List<String> staleEntries,
        List<Scheme> schemes,
        Map<String, Map<Rule, Replay>> replays,
        Map<String, Map<Rule, Duration>> times) {
    /**
     * Runs the rules on the backends and then on the Schemes, all of which have to start before any rule runs.
     *
     * @param installed the backends whose strings the others get as arguments
     */
    static TckRun judge(
            Console console, Tck tck, List<Backend> backends, List<Backend> installed, List<OutsideScheme> schemes) {
        Map<String, Function<Rule, Verdict>> judges = new LinkedHashMap<>();
        backends.forEach(backend -> judges.put(backend.name(), tck.judge(backend, installed)));
        Map<String, Map<Rule, Replay>> replays = new LinkedHashMap<>();
        for (OutsideScheme scheme : schemes) {
            SchemeJudge judge = new SchemeJudge(scheme, tck);
            judges.put(scheme.file().name(), judge);
            replays.put(scheme.file().name(), judge.replays());
        }
        Map<String, Map<Rule, Duration>> times = new HashMap<>();
        judges.replaceAll((name, judge) -> timed(judge, times.computeIfAbsent(name, absent -> new HashMap<>())));
        return new TckRun(
                verdicts(console, tck.rules(), judges),
                tck.knownFailures().staleEntries(),
                schemes.stream().map(OutsideScheme::describe).toList(),
                replays,
                times);
    }

    private static Function<Rule, Verdict> timed(Function<Rule, Verdict> judge, Map<Rule, Duration> times) {
        return rule -> {
            long startNanos = System.nanoTime();
            Verdict verdict = judge.apply(rule);
            times.put(rule, Duration.ofNanos(System.nanoTime() - startNanos));
            return verdict;
        };
    }

    Duration timeOf(String name, Verdict verdict) {
        return times.getOrDefault(name, Map.of()).getOrDefault(verdict.rule(), Duration.ZERO);
    }

    private static Map<String, List<Verdict>> verdicts(
            Console console, List<Rule> rules, Map<String, Function<Rule, Verdict>> judges) {
        Map<String, List<Verdict>> verdicts = new LinkedHashMap<>();
        try (Progress progress = console.progress("TCK", (long) rules.size() * judges.size())) {
            judges.forEach((name, judge) -> {
                List<Verdict> own = new ArrayList<>();
                for (Rule rule : rules) {
                    progress.working(name + " " + rule.library());
                    own.add(judge.apply(rule));
                    progress.step();
                }
                verdicts.put(name, own);
            });
        }
        return verdicts;
    }

    /** Returns the results with these Schemes too, and a row for each implementation and rule. */
    Results addTo(Results results) {
        List<RuleResult> rows = new ArrayList<>(results.conformance());
        verdicts.forEach((name, own) ->
                own.forEach(verdict -> rows.add(row(name, verdict).withReplay(replayOf(name, verdict)))));
        return results.withConformance(rows)
                .withSchemes(Stream.concat(results.schemes().stream(), schemes.stream())
                        .toList());
    }

    @Nullable
    Replay replayOf(String name, Verdict verdict) {
        return replays.getOrDefault(name, Map.of()).get(verdict.rule());
    }

    boolean failed() {
        return !staleEntries.isEmpty()
                || verdicts.values().stream().allMatch(TckRun::judgeNothing)
                || verdicts.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(verdict -> verdict.status().failsTheRun());
    }

    /** Says whether every rule was unsupported, which must not look like success. */
    static boolean judgeNothing(List<Verdict> verdicts) {
        return verdicts.stream().allMatch(verdict -> verdict.status() == Verdict.Status.UNSUPPORTED);
    }

    /** Returns one implementation's verdicts by library, in order. */
    static Map<String, List<Verdict>> byLibrary(List<Verdict> verdicts) {
        return verdicts.stream().collect(groupingBy(verdict -> verdict.rule().library(), LinkedHashMap::new, toList()));
    }

    private static RuleResult row(String name, Verdict verdict) {
        Rule rule = verdict.rule();
        Verdict.Failure failure = verdict.failure();
        Status status = switch (verdict.status()) {
            case PASS, UNEXPECTED_PASS -> Status.PASS;
            case FAIL -> Status.FAIL;
            case KNOWN_FAILURE -> Status.KNOWN_FAILURE;
            case UNSUPPORTED -> Status.UNSUPPORTED;
        };
        return new RuleResult(
                name,
                rule.library(),
                rule.procedure(),
                rule.id(),
                rule.strength().name().toLowerCase(Locale.ROOT),
                status,
                verdict.status() == Verdict.Status.PASS ? null : verdict.message(),
                rule.section(),
                rule.sentence(),
                rule.spec(),
                failure == null ? null : failure.call(),
                failure == null ? null : failure.expected(),
                failure == null ? null : failure.actual());
    }
}
