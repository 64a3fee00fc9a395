package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.results.Results;
import dev.srfistrings.results.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A check that covers many procedures, shown as a count and the exceptions.
 *
 * @param tallies for each backend, how many hold
 * @param exceptions each procedure that exceeds the bound or could not be judged
 */
record CostCheck(String title, List<String> tallies, List<String> exceptions, boolean exceeded) {
    private record Item(
            String backend,
            String name,
            Verdict verdict,
            @Nullable String reason) {}

    static List<CostCheck> allOf(Results results) {
        List<Item> sweep = results.sweep().stream()
                .map(row -> new Item(row.backend(), row.library() + " " + row.procedure(), row.verdict(), row.reason()))
                .toList();
        List<Item> storage = results.storage().stream()
                .map(row -> new Item(row.backend(), row.library() + " " + row.procedure(), row.verdict(), row.reason()))
                .toList();
        return Stream.of(
                        of("Procedures that grow no faster than O(n)", sweep),
                        of("Slices and copies that keep little else alive", storage))
                .filter(check -> !check.tallies().isEmpty())
                .toList();
    }

    private static CostCheck of(String title, List<Item> items) {
        List<String> tallies = new ArrayList<>();
        items.stream()
                .collect(groupingBy(Item::backend, LinkedHashMap::new, toList()))
                .forEach((backend, own) -> tallies.add(backend + " "
                        + own.stream()
                                .filter(item -> item.verdict() == Verdict.HOLDS)
                                .count() + " of " + own.size()));
        List<String> exceptions = items.stream()
                .filter(item -> item.verdict() != Verdict.HOLDS)
                .map(item -> item.backend() + ", " + item.name() + ": " + item.verdict()
                        + (item.reason() == null ? "" : "; " + item.reason()))
                .toList();
        return new CostCheck(
                title, tallies, exceptions, items.stream().anyMatch(item -> item.verdict() == Verdict.EXCEEDS));
    }
}
