package dev.srfistrings.cli.judging;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Operation;
import dev.srfistrings.bridge.costs.SchemeCostLines;
import dev.srfistrings.bridge.costs.SchemeCostRun;
import dev.srfistrings.bridge.costs.SchemeCosts;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.cli.options.BackendOptions;
import dev.srfistrings.cli.options.Environments;
import dev.srfistrings.cli.options.Outputs;
import dev.srfistrings.cli.options.SchemeOption;
import dev.srfistrings.conformance.run.OriginRows;
import dev.srfistrings.costs.CostRun;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.summary.CostLines;
import dev.srfistrings.costs.summary.CostTables;
import dev.srfistrings.files.ExitHook;
import dev.srfistrings.files.InputException;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.results.Meter;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsOutput;
import dev.srfistrings.results.Words;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Holds each backend to the costs that it declares, and each Scheme to those of its SRFIs. */
@Command(name = "costs", description = "Tells O(1) from O(log n) and O(n), and exits 1 if a cost exceeds its bound.")
public final class CostsCommand implements Callable<Integer> {
    @Mixin
    private BackendOptions backends = new BackendOptions();

    @Mixin
    private SchemeOption schemes = new SchemeOption();

    @Option(names = "--exact", description = "Count a Scheme's instructions with valgrind, and read no clock.")
    private boolean exact;

    @Option(
            names = "--operation",
            paramLabel = "NAME",
            description =
                    "Only this operation, a procedure of this Scheme name, the 'sweep' or the 'storage' rules. May be repeated.")
    private List<String> operations = List.of();

    @Option(names = "--strict", description = "Also fail a cost that is as declared but worse than the SRFIs require.")
    private boolean strict;

    @Option(names = "--json", paramLabel = "FILE", description = "Write the results, with every step count, here.")
    private @Nullable Path json;

    @Mixin
    private Console console = new Console();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        Outputs.check(spec);
        Predicate<Finding> wanted = wanted();
        List<Backend> selected = schemes.backendsBeside(backends);
        try (SchemeOption.Selection outside = schemes.open(selected)) {
            List<SchemeCosts> meters =
                    outside.all().stream().map(this::prepared).toList();
            Results empty = Results.of(Environments.collect(spec, null, null))
                    .withOrigins(OriginRows.of(selected))
                    .withSchemes(
                            outside.all().stream().map(OutsideScheme::describe).toList());
            return judge(selected, wanted, meters, empty);
        }
    }

    private SchemeCosts prepared(OutsideScheme scheme) {
        SchemeCosts costs = new SchemeCosts(scheme, exact);
        if (exact && costs.meter() != Meter.INSTRUCTIONS) {
            console.warn(costs.name() + " runs on a JVM, whose instructions depend on its JIT, so it gets the clock");
        }
        return costs;
    }

    private int judge(List<Backend> selected, Predicate<Finding> wanted, List<SchemeCosts> meters, Results empty) {
        ResultsOutput output = new ResultsOutput(json);
        Judging judging = new Judging(console);
        CostTables tables = new CostTables(
                judging::print, selected.stream().map(Backend::name).toList());
        SchemeCostRun ofSchemes = new SchemeCostRun();
        ExitHook onInterrupt = new ExitHook(() -> {
            Results soFar = conclude(tables.close(), ofSchemes, empty);
            console.warn("interrupted; the verdicts so far are above");
            console.err().flush();
            output.keepUnfinished(soFar);
        });
        try (onInterrupt) {
            judging.costs(selected, backends.classpath(), wanted, tables);
            judging.costs(
                    ofSchemes, meters, this::isWanted, name -> isWanted(name) || isWanted("sweep"), judging::print);
        }
        CostRun run = tables.close();
        Results results = conclude(run, ofSchemes, empty);
        Stream.concat(selected.stream().map(Backend::name), meters.stream().map(SchemeCosts::name))
                .filter(name -> hasNoVerdict(name, results))
                .forEach(name -> console.warn(
                        "nothing was measured on " + name + ", which supplies none of what was asked for"));
        output.write(results);
        return run.failed(strict) || ofSchemes.failed() ? ExitCode.FAILED : ExitCode.OK;
    }

    private static boolean hasNoVerdict(String name, Results results) {
        return results.costs().stream().noneMatch(row -> row.backend().equals(name))
                && results.sweep().stream().noneMatch(row -> row.backend().equals(name))
                && results.storage().stream().noneMatch(row -> row.backend().equals(name));
    }

    private Results conclude(CostRun run, SchemeCostRun ofSchemes, Results empty) {
        if (!run.findings().isEmpty()) {
            console.print(OriginRows.lines(empty.origins()));
            console.print(CostLines.reasons(run, strict));
        }
        if (!empty.schemes().isEmpty()) {
            console.print(SchemeCostLines.reasons(ofSchemes));
        }
        return ofSchemes.addTo(run.addTo(empty));
    }

    private boolean isWanted(String name) {
        return operations.isEmpty() || operations.contains(name);
    }

    private Predicate<Finding> wanted() {
        List<String> groups = Stream.concat(
                        Arrays.stream(Operation.values()).map(Words::of), Stream.of("sweep", "storage"))
                .toList();
        for (String name : operations) {
            if (!groups.contains(name)
                    && Library.SRFIS.stream()
                            .flatMap(srfi -> srfi.entries().stream())
                            .noneMatch(entry -> entry.name().equals(name))) {
                throw new InputException("unknown operation '" + name + "'; there are: " + String.join(", ", groups)
                        + ", and the Scheme name of each procedure");
            }
        }
        return finding -> finding.names().stream().anyMatch(this::isWanted);
    }
}
