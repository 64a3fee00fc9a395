package dev.srfistrings.cli.reporting;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.plan.BenchPlans;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.plan.Profile;
import dev.srfistrings.bench.plan.ReportPlans;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.cli.options.Names;
import dev.srfistrings.cli.timing.BenchRun;
import dev.srfistrings.costs.CostRun;
import dev.srfistrings.files.InputException;
import dev.srfistrings.reports.advice.Advice;
import dev.srfistrings.reports.advice.AdviceText;
import dev.srfistrings.reports.advice.Advisor;
import dev.srfistrings.reports.advice.Workload;
import dev.srfistrings.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives the report's advice in the terminal. */
@Command(name = "choose", description = "Says which backend to take for a workload, and why.")
public final class ChooseCommand implements Callable<Integer> {
    @Option(
            names = "--workload",
            paramLabel = "NAME",
            description = "interpreter, parser, editor, search or memory. Default: all of them.")
    private List<String> workloadNames = new ArrayList<>();

    @Mixin
    private MeasuringOptions options = new MeasuringOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        List<Workload> workloads =
                Names.select("workload", workloadNames, List.of(Workload.values()), Workload::toString);
        Advisor advisor = new Advisor(options.earlierFiles().isEmpty() ? measure(workloads) : options.readEarlier());
        List<Advice> answers = workloads.stream().map(advisor::advise).toList();
        if (answers.stream().noneMatch(Advice::isMeasured)) {
            throw new InputException(
                    "the results have no backend's figures for any of " + String.join(", ", operations(workloads)));
        }
        List<String> lines = new ArrayList<>();
        for (Advice answer : answers) {
            lines.add("");
            lines.addAll(AdviceText.lines(answer));
        }
        console.print(lines.subList(1, lines.size()));
        return answers.stream().anyMatch(answer -> answer.pick().isPresent()) ? ExitCode.OK : ExitCode.FAILED;
    }

    private Results measure(List<Workload> workloads) {
        List<Backend> backends = options.backends.selected();
        List<String> names = BenchPlans.names(backends);
        List<Input> inputs = BenchPlans.inputs(options.inputs.readTexts(console), options.inputs.readTraces());
        Plan plan = ReportPlans.advice(names, inputs)
                .only(workloads.stream()
                        .flatMap(workload -> workload.measuredBy().stream())
                        .toList());
        if (plan.cases().isEmpty()) {
            throw new InputException("a trace says nothing about this workload; give a --text");
        }
        // Counting steps would leave no time for the user's data, so the costs that the SRFIs bound are taken on trust.
        Results checked = options.checkRules(console, Profile.QUICK, plan)
                .withCosts(backends.stream()
                        .flatMap(backend -> CostRun.declaredReads(backend).stream())
                        .toList());
        Results results = time(plan, checked);

        // A backend with only some libraries may run no program, and yet have the operations that old advice rested on.
        Advisor advisor = new Advisor(results);
        List<Workload> unanswered = workloads.stream()
                .filter(workload -> !plan.only(workload.measuredBy()).cases().isEmpty()
                        && !advisor.advise(workload).isMeasured())
                .toList();
        if (unanswered.isEmpty()) {
            return results;
        }
        Plan singly = ReportPlans.singleOperations(names, inputs).only(operations(unanswered));
        return time(singly, results);
    }

    private Results time(Plan plan, Results soFar) {
        return new BenchRun(console, options.backends.classpath()).measure(plan, soFar, unused -> {});
    }

    private static List<String> operations(List<Workload> workloads) {
        return workloads.stream()
                .flatMap(workload -> workload.operations().stream())
                .distinct()
                .toList();
    }
}
