package dev.srfistrings.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import dev.srfistrings.reports.results.Results;
import dev.srfistrings.reports.results.ResultsFile;
import dev.srfistrings.reports.results.RuleResult;
import dev.srfistrings.reports.results.Status;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Holds backends to the rules of the SRFIs. */
@Command(name = "tck", description = "Checks backends against the SRFIs.")
final class TckCommand implements Callable<Integer> {
    @Mixin
    private BackendOptions backends = new BackendOptions();

    @Option(names = "--library", paramLabel = "NAME", description = "Only this library. May be repeated.")
    private List<String> libraries = new ArrayList<>();

    @Option(names = "--rule", paramLabel = "GLOB", description = "Only the rules whose ids match; * is any text.")
    private String glob = "*";

    @Option(names = "--strict", description = "Also demand an exception where a SRFI says \"it is an error\".")
    private boolean strict;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the generated calls (${DEFAULT-VALUE}).")
    private long seed = Tck.DEFAULT_SEED;

    @Option(names = "--json", paramLabel = "FILE", description = "Also write the results here.")
    private @Nullable Path json;

    @Mixin
    private Console console = new Console();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        List<Backend> selected = backends.selected();
        Tck tck = selection();
        if (json != null) {
            OutputFile.checkWritable(json);
        }
        List<RuleResult> rows =
                TckRun.rows(console, tck, selected, backends.classpath().backends());
        List<RuleResult> failures =
                rows.stream().filter(row -> row.status() == Status.FAIL).toList();
        summarise(rows, failures);
        if (json != null) {
            ResultsFile.write(Results.of(Environments.collect(spec, seed, null)).withConformance(rows), json);
        }
        return failures.isEmpty() ? ExitCode.OK : ExitCode.FAILED;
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

    private void summarise(List<RuleResult> rows, List<RuleResult> failures) {
        PrintWriter out = console.out();
        failures.forEach(row -> out.println("FAIL " + row.backend() + " " + row.message() + "\n"));
        int width = rows.stream().mapToInt(row -> row.backend().length()).reduce("backend".length(), Math::max);
        String label = "%-" + width + "s  %-8s";
        String counts = "%s  %6s  %6s  %11s";
        out.println(counts.formatted(label.formatted("backend", "library"), "pass", "fail", "unsupported"));
        LinkedHashMap<String, List<RuleResult>> groups = rows.stream()
                .collect(
                        groupingBy(row -> label.formatted(row.backend(), row.library()), LinkedHashMap::new, toList()));
        groups.put(label.formatted("total", ""), rows);
        groups.forEach((name, group) -> out.println(counts.formatted(
                name, count(group, Status.PASS), count(group, Status.FAIL), count(group, Status.UNSUPPORTED))));
        out.println("\nTo rerun one rule: " + rerun(failures.isEmpty() ? rows.get(0) : failures.get(0)));
    }

    private String rerun(RuleResult row) {
        List<String> classpath = spec.findOption("--classpath").originalStringValues();
        StringBuilder command = new StringBuilder("srfi-strings tck");
        classpath.forEach(path -> command.append(" --classpath ").append(quoted(path)));
        return command + " --backend " + quoted(row.backend()) + " --rule " + quoted(row.rule()) + " --seed " + seed
                + (strict ? " --strict" : "");
    }

    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static long count(List<RuleResult> rows, Status status) {
        return rows.stream().filter(row -> row.status() == status).count();
    }
}
