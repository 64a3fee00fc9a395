package dev.srfistrings.cli.reporting;

import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.plan.Profile;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.judging.Judging;
import dev.srfistrings.cli.options.BackendOptions;
import dev.srfistrings.cli.options.Environments;
import dev.srfistrings.cli.options.InputOptions;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.files.InputException;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A mixin for what {@code report} and {@code choose} measure, or with {@code --from}, read instead. */
final class MeasuringOptions {
    private static final List<String> FOR_MEASURING = List.of(
            "--text", "--trace", "--encoding", "--backend", "--classpath", "--profile", "--scheme", "--keep-program");

    @Mixin
    final InputOptions inputs = new InputOptions();

    @Mixin
    final BackendOptions backends = new BackendOptions();

    @Option(
            names = "--from",
            paramLabel = "RESULTS",
            description = "Use this results.json and measure nothing. Repeat it to merge runs.")
    private List<Path> earlierFiles = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    List<Path> earlierFiles() {
        return earlierFiles;
    }

    /** Reads and merges the earlier files. It refuses the options that would otherwise be ignored without a word. */
    Results readEarlier() {
        for (String option : FOR_MEASURING) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new InputException("--from measures nothing, so it cannot be used with " + option);
            }
        }
        return Merge.of(earlierFiles.stream().map(ResultsFile::read).toList());
    }

    /** Begins the results of a run with the TCK, since no advice is given without it. */
    Results checkRules(Console console, Profile profile, Plan plan) {
        String profileName = profile.name().toLowerCase(Locale.ROOT);
        return new Judging(console)
                .rules(Tck.standard(), backends.selected(), backends.classpath().backends(), List.of())
                .addTo(Results.of(
                        Environments.collect(command, BuiltIn.SEED, profileName).withMethod(plan.method())));
    }

    /** Returns a run that will time no backend. */
    Results untimed() {
        return Results.of(Environments.collect(command, Tck.DEFAULT_SEED, null));
    }
}
