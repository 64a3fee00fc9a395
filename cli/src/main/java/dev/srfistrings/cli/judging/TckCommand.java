package dev.srfistrings.cli.judging;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.cli.options.BackendOptions;
import dev.srfistrings.cli.options.Environments;
import dev.srfistrings.cli.options.Names;
import dev.srfistrings.cli.options.Outputs;
import dev.srfistrings.cli.options.SchemeOption;
import dev.srfistrings.conformance.KnownFailures;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.run.JunitXml;
import dev.srfistrings.conformance.run.OriginRows;
import dev.srfistrings.conformance.run.TckRun;
import dev.srfistrings.conformance.run.TckSummary;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import dev.srfistrings.files.TextFile;
import dev.srfistrings.reports.bugs.BugReport;
import dev.srfistrings.results.Origins;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Holds backends to the rules of the SRFIs. */
@Command(name = "tck", description = "Checks backends and Schemes against the SRFIs.")
public final class TckCommand implements Callable<Integer> {
    @Mixin
    private BackendOptions backends = new BackendOptions();

    @Mixin
    private SchemeOption schemes = new SchemeOption();

    @Option(names = "--library", paramLabel = "NAME", description = "Only this library. May be repeated.")
    private List<String> libraries = new ArrayList<>();

    @Option(names = "--rule", paramLabel = "GLOB", description = "Only the rules whose ids match; * is any text.")
    private String glob = "*";

    @Option(names = "--strict", description = "Also demand an exception where a SRFI says \"it is an error\".")
    private boolean strict;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the generated calls (${DEFAULT-VALUE}).")
    private long seed = Tck.DEFAULT_SEED;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "When one call counts as a hang (${DEFAULT-VALUE}).")
    private int timeoutSeconds = 60;

    @Option(
            names = "--known-failures",
            paramLabel = "FILE",
            description = "The rules that are expected to fail: an id or a glob on each line.")
    private @Nullable Path knownFailures;

    @Option(names = "--junit-xml", paramLabel = "FILE", description = "Also write a report for a CI server here.")
    private @Nullable Path junitXml;

    @Option(
            names = "--markdown",
            paramLabel = "FILE",
            description = "Also write a Scheme's confirmed failures here, for its bug tracker.")
    private @Nullable Path markdown;

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results here.")
    private @Nullable Path json;

    @Mixin
    private Console console = new Console();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        List<Backend> selected = schemes.backendsBeside(backends);
        Tck tck = selection().withTimeout(timeout()).withKnownFailures(readKnownFailures());
        Outputs.check(spec);
        try (SchemeOption.Selection outside = schemes.open(selected)) {
            if (markdown != null && outside.all().isEmpty()) {
                throw new InputException("--markdown needs a --scheme");
            }
            TckRun run = new Judging(console)
                    .rules(tck, selected, backends.classpath().backends(), outside.all());
            publish(run, tck, selected, outside);
            return run.failed() ? ExitCode.FAILED : ExitCode.OK;
        }
    }

    private void publish(TckRun run, Tck tck, List<Backend> selected, SchemeOption.Selection outside) {
        List<String> judged = tck.rules().stream().map(Rule::library).distinct().toList();
        List<Origins> origins = OriginRows.of(selected).stream()
                .filter(row -> judged.contains(row.library()))
                .toList();
        console.print(OriginRows.lines(origins));
        TckSummary.print(run, (name, rule) -> rerun(subjectOption(name, outside), rule), console.out());
        Results results =
                run.addTo(Results.of(Environments.collect(spec, seed, null))).withOrigins(origins);
        if (json != null) {
            ResultsFile.write(results, json);
        }
        if (junitXml != null) {
            OutputFile.write(junitXml, JunitXml.of(run));
        }
        if (markdown != null) {
            OutputFile.write(markdown, BugReport.of(results));
        }
    }

    private Duration timeout() {
        if (timeoutSeconds < 1) {
            throw new InputException("--timeout must be at least 1 second, not " + timeoutSeconds);
        }
        return Duration.ofSeconds(timeoutSeconds);
    }

    private KnownFailures readKnownFailures() {
        if (knownFailures == null) {
            return KnownFailures.NONE;
        }
        TextFile file = TextFile.readDocument(knownFailures);
        file.warning().ifPresent(console::warn);
        return KnownFailures.parse(knownFailures.toString(), file.content());
    }

    private Tck selection() {
        Tck tck = Tck.standard()
                .withLibraries(Names.select("library", libraries, Tck.LIBRARIES, name -> name))
                .withRules(glob)
                .withStrict(strict)
                .withSeed(seed);
        if (tck.rules().isEmpty()) {
            throw new InputException("no rule" + (libraries.isEmpty() ? "" : " of " + String.join(", ", libraries))
                    + " matches '" + glob + "'; "
                    + (tck.withStrict(true).rules().isEmpty()
                            ? "an id looks like srfi13.string-pad.truncates-left, and * is any text"
                            : "add --strict for the strict rules that do"));
        }
        return tck;
    }

    private static String subjectOption(String name, SchemeOption.Selection outside) {
        return outside.all().stream()
                .map(OutsideScheme::file)
                .filter(file -> file.name().equals(name))
                .map(file -> " --scheme " + Environments.shellWord(file.source()))
                .findFirst()
                .orElse(" --backend " + Environments.shellWord(name));
    }

    private String rerun(String subject, Rule rule) {
        List<String> classpath = spec.findOption("--classpath").originalStringValues();
        StringBuilder command = new StringBuilder(Environments.programWord() + " tck");
        classpath.forEach(path -> command.append(" --classpath ").append(Environments.shellWord(path)));
        return command + subject + " --rule " + Environments.shellWord(rule.id()) + " --seed " + seed
                + (strict ? " --strict" : "")
                + (spec.commandLine().getParseResult().hasMatchedOption("--timeout")
                        ? " --timeout " + timeoutSeconds
                        : "");
    }
}
