package dev.srfistrings.reports.advice;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Advises on a workload from the one run that covers it best. */
public final class Advisor {
    private static final String INSTALL_FIRST = "<!-- First run mvn install in a checkout of srfi-strings. -->\n";
    private static final Pattern COORDINATES = Pattern.compile("[\\w.+-]+(:[\\w.+-]+){2}");

    /** A run with the program beats one without; then one that compares backends, the fuller one, the later one. */
    private static final Comparator<Contest> FULLEST = Comparator.comparing(Contest::isDirect)
            .thenComparing(contest -> contest.backends().size() > 1)
            .thenComparingInt(Contest::coverage)
            .thenComparingInt(contest -> contest.backends().size())
            .thenComparingInt(Contest::run);

    private final Results results;
    private final Roles roles;
    private final Map<Integer, List<Trial>> trialsByRun;
    private final Map<String, List<RuleResult>> failuresByBackend;

    public Advisor(Results results) {
        this.results = results;
        roles = new Roles(results);
        trialsByRun = Trial.allOf(results).stream().collect(groupingBy(Trial::run));
        failuresByBackend = results.conformance().stream()
                .filter(rule -> rule.status().failed())
                .collect(groupingBy(RuleResult::backend));
    }

    /** Returns the advice. It has no pick if nothing was measured, or if every backend fails a rule. */
    public Advice advise(Workload workload) {
        List<String> measured = measuredBackends(workload);
        List<String> warnings = new ArrayList<>(exclusions(measured));
        Optional<Contest> fullest = trialsByRun.entrySet().stream()
                .map(run -> Contest.of(workload, run.getKey(), run.getValue(), this::isEligible))
                .filter(contest -> contest.coverage() > 0)
                .max(FULLEST);
        if (fullest.isEmpty()) {
            String why = warnings.isEmpty()
                    ? "These results have no suitable figures for " + String.join(", ", workload.measuredBy()) + "."
                    : "Every backend that was measured fails a behaviour rule.";
            return new Advice(
                    workload, List.of(), false, why, List.of(), warnings, List.of(), List.of(), Optional.empty());
        }

        Contest contest = fullest.get();
        Ranking ranking = new Ranking(workload, contest, roles);
        String pick = ranking.bestBackend();
        Drawbacks drawbacks = new Drawbacks(workload, pick, contest);
        warnings.addAll(drawbacks.costs(results.costs()));
        if (results.conformance().stream()
                .noneMatch(rule -> rule.backend().equals(pick) && rule.status() == Status.PASS)) {
            warnings.add("These results have no rules for " + pick + ", so its behaviour is unchecked.");
        }
        results.notTimed().stream()
                .filter(row -> row.subject().equals(pick) && row.reason().matches("(?s)(wrong answer|throws).*"))
                .findFirst()
                .ifPresent(
                        row -> warnings.add(pick + " failed the benchmark " + row.operation() + ": " + row.reason()));
        List<String> tradeOffs = drawbacks.losses(trialsByRun.getOrDefault(contest.run(), List.of()), this::isEligible);
        return new Advice(
                workload,
                ranking.places(),
                !contest.isDirect(),
                ranking.verdict(),
                tradeOffs,
                warnings,
                notes(contest, measured),
                contest.evidence(),
                maven(pick));
    }

    private boolean isEligible(String subject) {
        return roles.isBackend(subject) && !failuresByBackend.containsKey(subject);
    }

    private List<String> measuredBackends(Workload workload) {
        return trialsByRun.values().stream()
                .flatMap(List::stream)
                .filter(trial -> workload.operations().contains(trial.operation()))
                .flatMap(trial -> trial.figures().keySet().stream())
                .filter(roles::isBackend)
                .distinct()
                .toList();
    }

    private List<String> exclusions(List<String> backends) {
        List<String> exclusions = new ArrayList<>();
        for (String backend : backends) {
            List<RuleResult> failures = failuresByBackend.get(backend);
            if (failures != null) {
                exclusions.add(backend + " is ruled out: it fails " + Units.count(failures.size(), "rule")
                        + (failures.size() == 1 ? ", " : ", such as ")
                        + failures.get(0).rule() + ".");
            }
        }
        return exclusions;
    }

    private List<String> notes(Contest contest, List<String> measured) {
        List<String> notes = new ArrayList<>(contest.notes());
        if (trialsByRun.size() > 1) {
            List<Trial> trials = trialsByRun.getOrDefault(contest.run(), List.of());
            String elsewhere = measured.stream()
                    .filter(backend -> trials.stream().noneMatch(trial -> trial.has(backend)))
                    .collect(joining(", "));
            notes.add("The figures are those of run " + contest.run() + "."
                    + (elsewhere.isEmpty() ? "" : " Measured only in another run, so not ranked: " + elsewhere + "."));
        }
        return notes;
    }

    /** Coordinates come from a file and get pasted into a build, so anything but plain ones is left out. */
    private Optional<String> maven(String backend) {
        return roles.find(backend)
                .map(Subject::maven)
                .filter(COORDINATES.asMatchPredicate())
                .map(coordinates -> (coordinates.startsWith("dev.srfistrings:") ? INSTALL_FIRST : "")
                        + """
                <dependency>
                  <groupId>%s</groupId>
                  <artifactId>%s</artifactId>
                  <version>%s</version>
                </dependency>""".formatted((Object[]) coordinates.split(":")));
    }
}
