package dev.srfistrings.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.Plan;
import dev.srfistrings.bench.Profile;
import dev.srfistrings.bridge.costs.SchemeCosts;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.reports.advice.Advice;
import dev.srfistrings.reports.advice.Advisor;
import dev.srfistrings.reports.advice.Workload;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Scheme;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the whole suite, and writes the page. */
@Command(
        name = "report",
        description = "Tests, counts and times every backend, or Schemes, and writes index.html and results.json.")
final class ReportCommand implements Callable<Integer> {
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
        try (ReportFolder folder = new ReportFolder(out, console)) {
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

        CostRun costs = CostRun.judge(console, backends, options.backends.classpath());
        results = costs.addTo(results);
        folder.keep(results);

        results = benchmarks.measure(plan, results, folder::keep);
        return new Measured(results, costs.failed(false) || benchmarks.backendFailed());
    }

    private Measured measureScheme(OutsideScheme scheme, Measured earlier, ReportFolder folder) {
        Results results = TckRun.judge(console, Tck.standard(), List.of(), List.of(), List.of(scheme))
                .addTo(earlier.results());
        folder.keep(results);

        SchemeCosts meter = new SchemeCosts(scheme, false);
        SchemeCostRun costs = new SchemeCostRun();
        costs.judge(console, List.of(meter), name -> true, name -> true, cost -> {});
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
        List<String> lines = new ArrayList<>(summary(results));
        lines.add("The report is " + folder.page);
        ReportLines.print(console, lines);
    }

    private static List<String> summary(Results results) {
        List<String> lines = new ArrayList<>();
        lines.add("rules: " + tally(results.conformance().stream().map(RuleResult::status)));
        List<Verdict> verdicts = new ArrayList<>();
        results.costs().forEach(cost -> verdicts.add(cost.verdict()));
        results.sweep().forEach(cost -> verdicts.add(cost.verdict()));
        results.storage().forEach(cost -> verdicts.add(cost.verdict()));
        lines.add("costs: " + tally(verdicts.stream()));
        Advisor advisor = new Advisor(results);
        for (Workload workload : Workload.values()) {
            Advice advice = advisor.advise(workload);
            advice.pick().ifPresent(pick -> lines.add(workload + ": " + advice.headline() + ". " + advice.verdict()));
        }
        return lines;
    }

    private static <E extends Enum<E>> String tally(Stream<E> outcomes) {
        Map<E, Long> counts = outcomes.collect(groupingBy(outcome -> outcome, TreeMap::new, counting()));
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(count -> count.getKey() + " " + count.getValue())
                        .collect(joining(", "));
    }
}
