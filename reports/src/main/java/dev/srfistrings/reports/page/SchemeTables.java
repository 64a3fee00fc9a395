package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.reports.bugs.Bug;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.Meter;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Scheme;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outside Schemes side by side: for each library, its procedures, its operations and a few times. */
final class SchemeTables {
    final List<Scheme> schemes;
    final List<Library> libraries;
    final List<Meter> meters;

    /** One procedure in one Scheme. */
    record Cell(List<RuleResult> rules, @Nullable SweepResult sweep) {
        List<Bug> bugs() {
            return Bug.in(rules);
        }

        List<RuleResult> unconfirmed() {
            return rules.stream()
                    .filter(rule -> rule.replay() == Replay.UNCONFIRMED)
                    .toList();
        }

        long count(Predicate<Status> wanted) {
            return rules.stream().map(RuleResult::status).filter(wanted).count();
        }

        boolean isSuperlinear() {
            return sweep != null && sweep.verdict() == Verdict.EXCEEDS;
        }

        boolean isWrong() {
            return !bugs().isEmpty() || isSuperlinear();
        }

        /** Returns the class that colours it. */
        Status tone() {
            if (bugs().stream().anyMatch(bug -> !bug.isOnlyAShould())) {
                return Status.FAIL;
            }
            if (isWrong() || !unconfirmed().isEmpty()) {
                return Status.KNOWN_FAILURE;
            }
            return sweep != null || count(Status.PASS::equals) > 0 ? Status.PASS : Status.UNSUPPORTED;
        }

        String summary() {
            long failed = count(Status::failed);
            long judged = failed + count(Status.PASS::equals);
            String behaviour = failed > 0
                    ? failed + " of " + judged + (tone() == Status.FAIL ? " fail" : " miss a should")
                    : judged > 0 ? judged + " pass" : rules.isEmpty() ? "no rules run" : "not judged";
            return behaviour
                    + (unconfirmed().isEmpty() ? "" : ", " + unconfirmed().size() + " unconfirmed")
                    + (isSuperlinear() ? ", above O(n)" : "");
        }

        /** Returns why rules were not judged, each reason once. */
        List<String> skips() {
            return rules.stream()
                    .filter(rule -> rule.status() == Status.UNSUPPORTED)
                    .map(RuleResult::message)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }
    }

    /** A row of a table, with a cell for some of the Schemes, by name. */
    record Row<C>(String name, Map<String, C> cells) {}

    /** {@code schemes} are those that have it. */
    record Library(
            String name,
            List<Scheme> schemes,
            List<Row<Cell>> procedures,
            List<Row<CostResult>> operations,
            List<Row<Double>> nanos) {
        /** Returns the procedures that some Scheme has wrong, or the others. */
        List<Row<Cell>> procedures(boolean troubled) {
            return procedures.stream()
                    .filter(row -> row.cells().values().stream()
                                    .anyMatch(cell -> cell.tone().failed())
                            == troubled)
                    .toList();
        }

        /** Returns how many of a Scheme's procedures are like this. */
        long count(Scheme scheme, Predicate<Cell> wanted) {
            return procedures.stream()
                    .map(row -> row.cells().get(scheme.name()))
                    .filter(Objects::nonNull)
                    .filter(wanted)
                    .count();
        }
    }

    SchemeTables(Results results) {
        schemes = results.schemes();
        Collection<RuleResult> rules = Merge.latest(results.conformance()).values();
        Collection<SweepResult> sweep = Merge.latest(results.sweep()).values();
        Collection<CostResult> costs = Merge.latest(results.costs()).values();
        meters = Stream.concat(
                        costs.stream().map(CostResult::meter), sweep.stream().map(SweepResult::meter))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        libraries = schemes.stream()
                .flatMap(scheme -> scheme.imports().stream())
                .map(Scheme.Import::library)
                .distinct()
                .sorted()
                .map(name -> library(name, rules, sweep, costs))
                .filter(library ->
                        !library.procedures().isEmpty() || !library.operations().isEmpty())
                .toList();
    }

    private Library library(
            String name, Collection<RuleResult> rules, Collection<SweepResult> sweep, Collection<CostResult> costs) {
        List<Scheme> owners = schemes.stream()
                .filter(scheme -> scheme.imports().stream()
                        .anyMatch(imports -> imports.library().equals(name)))
                .toList();
        Map<String, Map<String, Cell>> procedures = new LinkedHashMap<>();
        Map<String, Map<String, CostResult>> operations = new LinkedHashMap<>();
        Map<String, Map<String, Double>> nanos = new LinkedHashMap<>();
        for (Scheme scheme : owners) {
            String column = scheme.name();
            rules.stream()
                    .filter(rule ->
                            rule.backend().equals(column) && rule.library().equals(name))
                    .collect(groupingBy(RuleResult::procedure, LinkedHashMap::new, toList()))
                    .forEach((procedure, own) -> cellsOf(procedures, procedure).put(column, new Cell(own, null)));
            sweep.stream()
                    .filter(row -> row.backend().equals(column) && row.library().equals(name))
                    .forEach(row -> cellsOf(procedures, row.procedure())
                            .merge(column, new Cell(List.of(), row), (judged, swept) -> new Cell(judged.rules(), row)));
            costs.stream()
                    .filter(cost -> cost.backend().equals(column) && name.equals(cost.library()))
                    .forEach(cost -> cellsOf(operations, cost.operation()).put(column, cost));
            scheme.times().stream()
                    .filter(time -> time.library().equals(name))
                    .forEach(time -> cellsOf(nanos, time.call()).put(column, time.nanos()));
        }
        return new Library(name, owners, rows(procedures), rows(operations), rows(nanos));
    }

    private static <C> Map<String, C> cellsOf(Map<String, Map<String, C>> table, String row) {
        return table.computeIfAbsent(row, absent -> new LinkedHashMap<>());
    }

    private static <C> List<Row<C>> rows(Map<String, Map<String, C>> table) {
        return table.entrySet().stream()
                .map(row -> new Row<>(row.getKey(), row.getValue()))
                .toList();
    }
}
