package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.srfistrings.api.Growth;
import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.reports.page.LinePlot.Line;
import dev.srfistrings.reports.page.LinePlot.Point;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The table of costs, and the plots that show them. */
final class Guarantees {
    /** Steps start at 1 and share one axis, so that a slope means the same in every plot. */
    private static final double FEWEST_STEPS = 1;

    /** On the shared axis O(log n) looks level, so a plot whose counts all lie within this factor gets its own. */
    private static final double FLAT_RANGE = 50;

    final List<String> backends;
    final List<CostRow> rows = new ArrayList<>();
    final List<LinePlot> plots = new ArrayList<>();
    final List<CostCheck> checks;

    /** One operation's costs for one pattern of calls, or for both where they agree. */
    record CostRow(String operation, String calls, @Nullable Growth required, Map<String, CostResult> byBackend) {}

    Guarantees(Results results) {
        Collection<CostResult> costs = Merge.latest(results.costs()).values();
        backends = costs.stream().map(CostResult::backend).distinct().toList();
        checks = CostCheck.allOf(results);

        Map<String, List<CostResult>> byOperation =
                costs.stream().collect(groupingBy(CostResult::operation, LinkedHashMap::new, toList()));
        List<Line> everyLine = costs.stream().map(cost -> line(cost, "", false)).toList();
        LogAxis sizes = LinePlot.axis(everyLine, Point::size);
        LogAxis steps = LogAxis.around(
                List.of(FEWEST_STEPS, LinePlot.axis(everyLine, Point::value).high()));
        byOperation.forEach((operation, ofOperation) -> {
            addRows(operation, ofOperation);
            List<Line> lines = stepLines(ofOperation);
            if (!lines.isEmpty()) {
                LogAxis own = LinePlot.valueAxis(lines);
                boolean isFlat = own.high() / own.low() <= FLAT_RANGE;
                plots.add(new LinePlot(operation, "counted steps", lines, sizes, isFlat ? own : steps, Units::brief));
            }
        });
    }

    /** Returns the word that sums a cost up. It is also the class that marks it. */
    static String outcome(CostResult cost) {
        return cost.verdict() == Verdict.HOLDS && cost.missesRequired()
                ? "misses"
                : cost.verdict().toString();
    }

    /** Returns the class that shades a cell by its growth. */
    static String shade(@Nullable Growth bound) {
        return bound == null ? "growth-unknown" : "growth-" + Words.of(bound);
    }

    static String notation(@Nullable Growth bound) {
        return bound == null ? "unknown" : Words.notation(bound);
    }

    private void addRows(String operation, List<CostResult> costs) {
        Map<Calls, List<CostResult>> byCalls =
                costs.stream().collect(groupingBy(CostResult::pattern, TreeMap::new, toList()));
        boolean agree = byCalls.size() > 1
                && byCalls.values().stream()
                                .map(Guarantees::findings)
                                .distinct()
                                .count()
                        == 1;
        byCalls.forEach((calls, ofCalls) -> {
            if (!agree || calls == Calls.WORST) {
                Growth required = ofCalls.stream()
                        .map(CostResult::required)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
                rows.add(new CostRow(
                        operation,
                        agree ? "" : calls.toString(),
                        required,
                        ofCalls.stream().collect(toMap(CostResult::backend, cost -> cost))));
            }
        });
    }

    private static Set<List<?>> findings(List<CostResult> costs) {
        return costs.stream()
                .<List<?>>map(cost -> Arrays.asList(cost.backend(), cost.declared(), cost.measured(), cost.verdict()))
                .collect(toSet());
    }

    /** A line for each backend's worst call, and a dashed one where a long run of calls is in another class. */
    private static List<Line> stepLines(List<CostResult> costs) {
        List<CostResult> counted =
                costs.stream().filter(cost -> !cost.steps().isEmpty()).toList();
        List<Line> lines = new ArrayList<>();
        for (CostResult cost : counted) {
            if (cost.pattern() == Calls.WORST) {
                lines.add(line(cost, notation(cost.measured()), false));
            } else if (counted.stream()
                    .noneMatch(other -> other.pattern() == Calls.WORST
                            && other.backend().equals(cost.backend())
                            && other.measured() == cost.measured())) {
                lines.add(line(cost, notation(cost.measured()) + " amortised", true));
            }
        }
        return lines;
    }

    private static Line line(CostResult cost, String label, boolean dashed) {
        return new Line(
                cost.backend(),
                label,
                dashed,
                cost.steps().stream()
                        .map(count -> new Point((double) count.size(), count.steps(), 0))
                        .toList());
    }
}
