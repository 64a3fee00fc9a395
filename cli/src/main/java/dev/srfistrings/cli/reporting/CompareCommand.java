package dev.srfistrings.cli.reporting;

import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.files.InputException;
import dev.srfistrings.reports.comparison.Comparison;
import dev.srfistrings.results.ResultsFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Lists what got worse from one results.json to another, and exits 1 if anything did.")
public final class CompareCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "OLD", description = "The results before the change.")
    @SuppressWarnings("NullAway.Init")
    private Path before;

    @Parameters(index = "1", paramLabel = "NEW", description = "The results after it.")
    @SuppressWarnings("NullAway.Init")
    private Path after;

    @Option(
            names = "--threshold",
            paramLabel = "PERCENT",
            description = "The least slowdown that counts. The default is ${DEFAULT-VALUE}.")
    private int thresholdPercent = 25;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        if (thresholdPercent < 0) {
            throw new InputException("--threshold must be a percentage from 0 up, not " + thresholdPercent);
        }
        Comparison comparison =
                Comparison.of(ResultsFile.read(before), ResultsFile.read(after), thresholdPercent / 100.0);
        console.print(comparison.lines());
        return comparison.regressionCount() == 0 ? ExitCode.OK : ExitCode.FAILED;
    }
}
