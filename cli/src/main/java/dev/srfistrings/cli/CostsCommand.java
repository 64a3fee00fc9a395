package dev.srfistrings.cli;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.Finding;
import dev.srfistrings.costs.Finding.OperationCost;
import dev.srfistrings.costs.Finding.ProcedureCost;
import dev.srfistrings.costs.Finding.StorageUse;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.reports.results.Results;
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

/** Holds each backend to the costs that it declares. */
@Command(
        name = "costs",
        description = "Counts steps to tell O(1) from O(log n) and O(n), and exits 1 if a cost exceeds its bound.")
final class CostsCommand implements Callable<Integer> {
    @Mixin
    private BackendOptions backends = new BackendOptions();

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
        if (json != null) {
            OutputFile.checkWritable(json);
        }
        Predicate<Finding> wanted = wanted();
        List<Backend> selected = backends.selected();
        Results empty = Results.of(Environments.collect(spec, null, null)).withOrigins(OriginRows.of(selected));
        ResultsOutput output = new ResultsOutput(json);
        CostTables tables =
                new CostTables(console, selected.stream().map(Backend::name).toList());
        Thread onInterrupt = new Thread(() -> {
            CostRun soFar = conclude(tables, empty);
            console.warn("interrupted; the verdicts so far are above");
            console.err().flush();
            output.keepUnfinished(soFar.addTo(empty));
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            CostRun.judge(console, selected, backends.classpath(), wanted, tables);
        } finally {
            dismiss(onInterrupt);
        }
        CostRun run = conclude(tables, empty);
        run.findings().forEach((backend, findings) -> {
            if (findings.isEmpty()) {
                console.warn("nothing was measured on " + backend + ", which supplies none of what was asked for");
            }
        });
        output.write(run.addTo(empty));
        return run.failed(strict) ? ExitCode.FAILED : ExitCode.OK;
    }

    private CostRun conclude(CostTables tables, Results empty) {
        CostRun run = tables.close();
        ReportLines.print(console, OriginRows.lines(empty.origins()));
        ReportLines.print(console, CostLines.reasons(run, strict));
        console.out().flush();
        return run;
    }

    private static void dismiss(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and the JVM ends when it is done.
        }
    }

    private Predicate<Finding> wanted() {
        List<String> groups = Stream.concat(
                        Arrays.stream(Operation.values()).map(OperationCost::nameOf), Stream.of("sweep", "storage"))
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
        return finding -> operations.isEmpty() || namesOf(finding).anyMatch(operations::contains);
    }

    private static Stream<String> namesOf(Finding finding) {
        if (finding instanceof OperationCost cost) {
            return Stream.of(cost.operationName());
        }
        return finding instanceof ProcedureCost cost
                ? Stream.of("sweep", cost.procedure())
                : Stream.of("storage", ((StorageUse) finding).procedure().replaceFirst(",.*", ""));
    }
}
