package dev.srfistrings.bench.summary;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Peer;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.files.Terminal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Prints a block for each operation and input, with every subject's ratio to the best peer. */
public final class BenchTable {
    private BenchTable() {}

    public static void print(Plan plan, Map<Case, Outcome> outcomes, PrintWriter out) {
        int nameWidth = plan.cases().stream()
                .mapToInt(work -> work.subject().length())
                .max()
                .orElse(1);
        plan.cases().stream()
                .collect(groupingBy(BenchTable::heading, LinkedHashMap::new, toList()))
                .forEach((heading, cases) -> {
                    out.println(heading);
                    Optional<Case> best = bestPeer(cases, outcomes);
                    for (Case work : cases) {
                        String name = format("  %-" + nameWidth + "s  ", Terminal.oneLine(work.subject()));
                        out.println((name + row(work, best, outcomes)).stripTrailing());
                        if (outcomes.get(work) instanceof Outcome.Timed timed) {
                            Terminal.print(
                                    out,
                                    timed.profile().stream()
                                            .map(line -> "      " + line)
                                            .toList());
                        }
                    }
                    out.println();
                });
        if (outcomes.values().stream().anyMatch(Outcome.Timed.class::isInstance)) {
            out.println("Times and allocation are for one call; below 1 x is better than the best peer.");
            out.println(plan.method());
        }
    }

    /** Returns what makes a time less sure, if anything does. */
    static Optional<String> note(Outcome.Timed timed) {
        List<String> caveats = new ArrayList<>();
        if (timed.share() < 1) {
            caveats.add(digits(100 * timed.share()) + "% of the edits");
        }
        if (timed.forks() == 1) {
            caveats.add("one fork, so the error is assumed");
        }
        if (!timed.isPractised()) {
            caveats.add("used for nothing else first, since it hung or died at other work");
        }
        if (!timed.isSettled()) {
            caveats.add("JIT still busy");
        }
        return caveats.stream().reduce((first, second) -> first + "; " + second);
    }

    private static String heading(Case work) {
        int size = work.input().size();
        return format(
                "%s on %s, %,d character%s",
                work.operation().id(), Terminal.oneLine(work.input().name()), size, size == 1 ? "" : "s");
    }

    /** The limit is no string type, so it counts only where no other peer was measured. */
    private static Optional<Case> bestPeer(List<Case> cases, Map<Case, Outcome> outcomes) {
        return cases.stream()
                .filter(work -> !work.isOfBackend() && figure(work, outcomes) > 0)
                .min(Comparator.comparing((Case work) -> work.subject().equals(Peer.LIMIT.id()))
                        .thenComparingDouble(work -> figure(work, outcomes)));
    }

    private static String row(Case work, Optional<Case> best, Map<Case, Outcome> outcomes) {
        String ratio = best.map(peer ->
                        format("%9s x %-8s", digits(figure(work, outcomes) / figure(peer, outcomes)), peer.subject()))
                .orElse("");
        Outcome outcome = outcomes.get(work);
        if (outcome instanceof Outcome.Timed timed) {
            return format(
                            "%9s +- %-4s%s %12s B",
                            time(timed.nanos()),
                            format("%.0f%%", 100 * timed.errorNanos() / timed.nanos()),
                            ratio,
                            format("%,.0f", timed.bytesAllocated()))
                    + note(timed).map(note -> "  (" + note + ")").orElse("");
        }
        if (outcome instanceof Outcome.Weighed weighed) {
            Double words = weighed.wordsBytesPerCodePoint();
            return format("%8.3f bytes a character%s", weighed.bytesPerCodePoint(), ratio)
                    + (words == null ? "" : format(" %8.3f cut into words", words));
        }
        return outcome instanceof Outcome.Refused refused ? Terminal.oneLine(refused.reason()) : "";
    }

    private static double figure(Case work, Map<Case, Outcome> outcomes) {
        Outcome outcome = outcomes.get(work);
        if (outcome instanceof Outcome.Timed timed) {
            return timed.nanos();
        }
        return outcome instanceof Outcome.Weighed weighed ? weighed.bytesPerCodePoint() : Double.NaN;
    }

    private static String time(double nanos) {
        List<String> units = List.of("ns", "us", "ms", "s ");
        int unit = (int) Math.max(0, Math.min(units.size() - 1, Math.log10(nanos) / 3));
        return digits(nanos / Math.pow(1000, unit)) + " " + units.get(unit);
    }

    /** Three significant digits, or all that stand before the point. */
    private static String digits(double value) {
        return format(value >= 100 ? "%,.0f" : value < 1e-4 ? "%.1e" : "%.3g", value);
    }

    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
