package dev.srfistrings.cli;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.Plan;
import dev.srfistrings.bench.Profile;
import dev.srfistrings.reports.advice.Advice;
import dev.srfistrings.reports.advice.Advisor;
import dev.srfistrings.reports.advice.Workload;
import dev.srfistrings.reports.results.Results;
import dev.srfistrings.reports.results.RuleResult;
import dev.srfistrings.reports.results.Status;
import dev.srfistrings.reports.results.Verdict;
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
        description = "Tests, counts and times every backend, and writes index.html and results.json.")
final class ReportCommand implements Callable<Integer> {
    @Option(
            names = "--profile",
            paramLabel = "quick|full",
            description = "Rough times in a few minutes, or precise ones. Default: quick.")
    private Profile profile = Profile.QUICK;

    @Mixin
    private MeasuringOptions options = new MeasuringOptions();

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
        List<Backend> backends = options.backends.selected();
        ClasspathOption classpath = options.backends.classpath();
        Plan plan =
                BenchPlans.report(profile, backends, options.inputs.readTexts(console), options.inputs.readTraces());
        Results results = options.checkRules(console, profile, plan).withOrigins(OriginRows.of(backends));
        folder.keep(results);

        CostRun costs = CostRun.judge(console, backends, classpath);
        results = costs.addTo(results);
        folder.keep(results);

        BenchRun benchmarks = new BenchRun(console, classpath);
        results = benchmarks.measure(plan, results, folder::keep);

        publish(folder, results, benchmarks.jmhJson());
        boolean ruleFailed = results.conformance().stream().anyMatch(rule -> rule.status() == Status.FAIL);
        return ruleFailed || costs.failed(false) || benchmarks.backendFailed() ? ExitCode.FAILED : ExitCode.OK;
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
