package dev.srfistrings.cli.timing;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.plan.Profile;
import dev.srfistrings.bench.plan.Profilers;
import dev.srfistrings.bench.summary.BenchTable;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.cli.options.ClasspathOption;
import dev.srfistrings.cli.options.Environments;
import dev.srfistrings.cli.options.Outputs;
import dev.srfistrings.conformance.run.OriginRows;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Times the backends beside their peers. */
@Command(name = "bench", description = "Times the backends beside the JVM's best string types, with JMH.")
public final class BenchCommand implements Callable<Integer> {
    @Mixin
    private BenchSelection selection = new BenchSelection();

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Option(
            names = "--profile",
            paramLabel = "quick|full",
            description = "Three short forks for each measurement, or seven longer ones. Default: quick.")
    private Profile profile = Profile.QUICK;

    @Option(names = "--json", paramLabel = "FILE", description = "Writes the results here.")
    private @Nullable Path json;

    @Option(names = "--jmh-json", paramLabel = "FILE", description = "Writes JMH's own JSON here.")
    private @Nullable Path jmhJson;

    @Option(
            names = "--mix-backends",
            description = "Runs every backend in each fork first, as in a program that uses them all.")
    private boolean mixesBackends;

    @Option(
            names = "--jvm-arg",
            paramLabel = "ARG",
            description = "An argument for each fork, whose output is then shown. May be repeated.")
    private List<String> jvmArguments = new ArrayList<>();

    @Option(
            names = "--prof",
            paramLabel = "NAME",
            description = "A profiler of JMH's, such as gc or stack:lines=3. May be repeated.")
    private List<String> profilerSpecs = new ArrayList<>();

    @Mixin
    private Console console = new Console();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        Plan plan = new Plan(selection.cases(classpath.backends(), console), profile.pace());
        Profilers profilers = new Profilers(profilerSpecs);
        profilers.problem().ifPresent(problem -> {
            throw new InputException("--prof: " + problem);
        });
        Outputs.check(spec);
        List<Backend> timed = classpath.backends().stream()
                .filter(backend ->
                        plan.cases().stream().anyMatch(one -> one.subject().equals(backend.name())))
                .toList();
        Results empty = Results.of(
                        Environments.collect(spec, BuiltIn.SEED, profile.name().toLowerCase(Locale.ROOT)))
                .withOrigins(OriginRows.of(timed));
        BenchRun run = new BenchRun(console, classpath, jvmArguments, mixesBackends, profilers);
        ResultsOutput output = new ResultsOutput(json);
        Results results = run.measure(plan, empty, output::keepUnfinished);
        console.print(OriginRows.lines(results.origins()));
        BenchTable.print(plan, run.outcomes(), console.out());
        output.write(results);
        if (jmhJson != null) {
            OutputFile.write(jmhJson, run.jmhJson());
        }
        return run.backendFailed() ? ExitCode.FAILED : ExitCode.OK;
    }
}
