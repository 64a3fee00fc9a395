package dev.srfistrings.cli;

import dev.srfistrings.files.OutputFile;
import dev.srfistrings.reports.results.Results;
import dev.srfistrings.reports.results.ResultsFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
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
        CostRun run = CostRun.judge(console, backends.selected(), backends.classpath());
        ReportLines.print(console, CostLines.of(run, strict));
        if (json != null) {
            ResultsFile.write(run.addTo(Results.of(Environments.collect(spec, null, null))), json);
        }
        return run.failed(strict) ? ExitCode.FAILED : ExitCode.OK;
    }
}
