package dev.srfistrings.cli.reporting;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.plan.BenchPlans;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.plan.Profile;
import dev.srfistrings.bridge.costs.SchemeCostRun;
import dev.srfistrings.bridge.costs.SchemeCosts;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.cli.judging.Judging;
import dev.srfistrings.cli.options.SchemeOption;
import dev.srfistrings.cli.timing.BenchRun;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.run.OriginRows;
import dev.srfistrings.costs.CostRun;
import dev.srfistrings.reports.folder.Digest;
import dev.srfistrings.reports.folder.ReportFolder;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Scheme;
import dev.srfistrings.results.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the whole suite, and writes the page. */
@Command(
        name = "report",
        description = "Tests, counts and times every backend, or Schemes, and writes index.html and results.json.")
public final class ReportCommand implements Callable<Integer> {
    @Option(
            names = "--profile",
            paramLabel = "quick|full",
            description = "Rough times in a few minutes, or precise ones. Default: quick.")
    private Profile profile = Profile.QUICK;

    @Mixin
    private MeasuringOptions options = new MeasuringOptions();

    @Mixin
    private SchemeOption schemes = new SchemeOption();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("out", "report");

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() throws IOException {
        try (ReportFolder folder = new ReportFolder(out, console::warn)) {
            if (options.earlierFiles().isEmpty()) {
                return measure(folder);
            }
            publish(folder, options.readEarlier(), ReportFolder.jmhJsonBeside(options.earlierFiles()));
            return ExitCode.OK;
        }
    }

    /** The stages run one after another, so that nothing competes with the benchmarks. */
    private int measure(ReportFolder folder) throws IOException {
        List<Backend> backends =
                options.inputs.isEmpty() ? schemes.backendsBeside(options.backends) : options.backends.selected();
        try (SchemeOption.Selection outside = schemes.open(backends)) {
            outside.all().forEach(scheme -> scheme.prepare(Tck.LIBRARIES));
            BenchRun benchmarks = new BenchRun(console, options.backends.classpath());
            Measured measured = backends.isEmpty()
                    ? new Measured(options.untimed(), false)
                    : measureBackends(backends, benchmarks, folder);
            for (OutsideScheme scheme : outside.all()) {
                measured = measureScheme(scheme, measured, folder);
            }
            Results results = measured.results();
            publish(folder, results, benchmarks.jmhJson());
            boolean ruleFailed = results.conformance().stream().anyMatch(rule -> rule.status() == Status.FAIL);
            return ruleFailed || measured.otherwiseFailed() ? ExitCode.FAILED : ExitCode.OK;
        }
    }

    private record Measured(Results results, boolean otherwiseFailed) {}

    private Measured measureBackends(List<Backend> backends, BenchRun benchmarks, ReportFolder folder)
            throws IOException {
        Plan plan =
                BenchPlans.report(profile, backends, options.inputs.readTexts(console), options.inputs.readTraces());
        Results results = options.checkRules(console, profile, plan).withOrigins(OriginRows.of(backends));
        folder.keep(results);

        CostRun costs = new Judging(console).costs(backends, options.backends.classpath());
        results = costs.addTo(results);
        folder.keep(results);

        results = benchmarks.measure(plan, results, folder::keep);
        return new Measured(results, costs.failed(false) || benchmarks.backendFailed());
    }

    private Measured measureScheme(OutsideScheme scheme, Measured earlier, ReportFolder folder) {
        Results results = new Judging(console)
                .rules(Tck.standard(), List.of(), List.of(), List.of(scheme))
                .addTo(earlier.results());
        folder.keep(results);

        SchemeCosts meter = new SchemeCosts(scheme, false);
        SchemeCostRun costs = new Judging(console).costs(meter);
        List<Scheme.Time> times = meter.timeEverydayCalls();
        results = costs.addTo(results)
                .withSchemes(results.schemes().stream()
                        .map(row -> row.name().equals(meter.name()) ? row.withTimes(times) : row)
                        .toList());
        folder.keep(results);
        return new Measured(results, earlier.otherwiseFailed() || costs.failed());
    }

    private void publish(ReportFolder folder, Results results, String jmhJson) throws IOException {
        folder.write(results, jmhJson);
        List<String> lines = new ArrayList<>(Digest.of(results));
        lines.add("The report is " + folder.page());
        console.print(lines);
    }
}
