package dev.srfistrings.conformance.run;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.Verdict.Status;
import dev.srfistrings.files.Terminal;
import dev.srfistrings.results.Replay;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** What {@code tck} prints: all that fails the run, a count of each outcome, and how to rerun one rule. */
public final class TckSummary {
    private TckSummary() {}

    /** {@code rerun} gives the command for one implementation and one rule. */
    public static void print(TckRun run, BiFunction<String, Rule, String> rerun, PrintWriter out) {
        List<Map.Entry<String, Verdict>> all = new ArrayList<>();
        run.verdicts().forEach((name, own) -> own.forEach(verdict -> all.add(Map.entry(name, verdict))));
        printFailures(run, all, out);
        printCounts(run, out);
        Terminal.print(out, SkipLines.of(run));
        run.verdicts().forEach((name, own) -> {
            if (TckRun.judgeNothing(own)) {
                out.println("\nNOT JUDGED " + name + " supports none of the selected rules: "
                        + own.get(0).message());
            }
        });

        List<String> stale = new ArrayList<>(run.staleEntries());
        all.stream()
                .filter(named -> named.getValue().status() == Status.UNEXPECTED_PASS)
                .forEach(named ->
                        stale.add(named.getKey() + " " + named.getValue().message()));
        if (!stale.isEmpty()) {
            out.println("\nThe list of known failures is out of date, which fails the run:");
            stale.forEach(complaint -> out.println("STALE " + complaint));
        }
        all.stream()
                .min(Comparator.comparingInt(named -> rank(named.getValue().status())))
                .map(named -> rerun.apply(named.getKey(), named.getValue().rule()))
                .ifPresent(command -> out.println("\nTo rerun one rule: " + command));
    }

    /** A call that is right in a new process would mislead whoever pastes it, so those come apart from the rest. */
    private static void printFailures(TckRun run, List<Map.Entry<String, Verdict>> all, PrintWriter out) {
        List<String> apart = new ArrayList<>();
        for (Map.Entry<String, Verdict> named : all) {
            String name = named.getKey();
            Verdict verdict = named.getValue();
            Replay replay = run.replayOf(name, verdict);
            String label = verdict.rule().strength() == Rule.Strength.SHOULD ? "SHOULD" : "FAIL";
            if (replay == Replay.UNCONFIRMED) {
                apart.add("UNCONFIRMED " + name + " " + verdict.rule().id() + ": " + verdict.message() + "\n");
            } else if (verdict.status() == Status.FAIL && replay == Replay.NEEDS_EARLIER_CALLS) {
                apart.add(label + " AFTER EARLIER CALLS " + name + " " + verdict.message() + "\n");
            } else if (verdict.status() == Status.FAIL) {
                out.println(label + " " + name + " " + verdict.message() + "\n");
            }
        }
        if (!apart.isEmpty()) {
            out.println(
                    "These calls are right in a new process, so an earlier call left harm behind, as corrupt memory does:\n");
            apart.forEach(out::println);
        }
    }

    /** The lowest is the one that the user most likely wants to see again. */
    private static int rank(Status status) {
        return List.of(Status.FAIL, Status.UNEXPECTED_PASS, Status.KNOWN_FAILURE, Status.PASS, Status.UNSUPPORTED)
                .indexOf(status);
    }

    private static void printCounts(TckRun run, PrintWriter out) {
        int width = run.verdicts().keySet().stream().mapToInt(String::length).reduce("backend".length(), Math::max);
        String format = "%-" + width + "s  %-8s  %6s  %6s  %13s  %11s";
        out.println(format.formatted("backend", "library", "pass", "fail", "known-failure", "unsupported"));
        run.verdicts()
                .forEach((name, own) -> TckRun.byLibrary(own)
                        .forEach((library, group) -> out.println(counts(format, name, library, group))));
        List<Verdict> all =
                run.verdicts().values().stream().flatMap(List::stream).toList();
        out.println(counts(format, "total", "", all));
    }

    private static String counts(String format, String name, String library, List<Verdict> verdicts) {
        return format.formatted(
                name,
                library,
                count(verdicts, Status.PASS) + count(verdicts, Status.UNEXPECTED_PASS),
                count(verdicts, Status.FAIL),
                count(verdicts, Status.KNOWN_FAILURE),
                count(verdicts, Status.UNSUPPORTED));
    }

    private static long count(List<Verdict> verdicts, Status status) {
        return verdicts.stream().filter(verdict -> verdict.status() == status).count();
    }
}
