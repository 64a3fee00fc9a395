package dev.srfistrings.reports.comparison;

import static java.util.stream.Collectors.toMap;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the operations and procedures that fell into a worse class, or newly exceed their bound. */
final class WorseCosts {
    private WorseCosts() {}

    private record Finding(String name, @Nullable Growth measured, Verdict verdict) {}

    static List<String> between(Results before, Results after) {
        Map<String, Finding> old = findings(before);
        return findings(after).values().stream()
                .flatMap(now -> worsening(old.get(now.name()), now).stream())
                .toList();
    }

    private static Map<String, Finding> findings(Results results) {
        List<Finding> all = new ArrayList<>();
        results.costs()
                .forEach(row -> all.add(new Finding(
                        name(
                                row.backend(),
                                row.operation(),
                                Objects.requireNonNullElse(
                                        row.library(), row.pattern().toString())),
                        row.measured(),
                        row.verdict())));
        results.sweep()
                .forEach(row -> all.add(new Finding(
                        name(row.backend(), row.procedure(), row.library()), row.measured(), row.verdict())));
        results.storage()
                .forEach(row -> all.add(new Finding(
                        name(row.backend(), row.procedure(), row.library() + ", storage of a " + row.rule()),
                        null,
                        row.verdict())));
        return all.stream()
                .collect(toMap(Finding::name, finding -> finding, (earlier, later) -> later, LinkedHashMap::new));
    }

    private static String name(String backend, String subject, String detail) {
        return backend + ": " + subject + " (" + detail + ")";
    }

    private static Optional<String> worsening(@Nullable Finding before, Finding after) {
        if (before != null
                && before.measured() != null
                && after.measured() != null
                && after.measured().compareTo(before.measured()) > 0) {
            return Optional.of(
                    after.name() + " went from " + Words.of(before.measured()) + " to " + Words.of(after.measured()));
        }
        if (after.verdict() == Verdict.EXCEEDS && (before == null || before.verdict() != Verdict.EXCEEDS)) {
            return Optional.of(after.name() + " now exceeds its bound");
        }
        return Optional.empty();
    }
}
