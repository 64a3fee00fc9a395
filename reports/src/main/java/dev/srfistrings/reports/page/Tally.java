package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import java.util.List;
import java.util.Map;

/**
 * One cell of the matrix.
 *
 * @param worst the status that colours the cell
 * @param parts a count for each status that occurs, the worst first; empty if no rule was run
 */
record Tally(Status worst, List<String> parts) {
    private static final List<Status> WORST_FIRST =
            List.of(Status.FAIL, Status.KNOWN_FAILURE, Status.PASS, Status.UNSUPPORTED);

    static Tally of(List<RuleResult> rules) {
        Map<Status, Long> counts = rules.stream().collect(groupingBy(RuleResult::status, counting()));
        List<Status> present = WORST_FIRST.stream().filter(counts::containsKey).toList();
        return new Tally(
                present.stream().findFirst().orElse(Status.UNSUPPORTED),
                present.stream()
                        .map(status ->
                                counts.get(status) + " " + (status == Status.KNOWN_FAILURE ? "known to fail" : status))
                        .toList());
    }
}
