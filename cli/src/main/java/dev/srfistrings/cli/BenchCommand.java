package dev.srfistrings.cli;

import dev.srfistrings.bench.Plan;
import dev.srfistrings.bench.Profile;
import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import dev.srfistrings.reports.results.Results;
import dev.srfistrings.reports.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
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
final class BenchCommand implements Callable<Integer> {
    @Mixin
    private BenchSelection selection = new BenchSelection();

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Option(
            names = "--profile",
            paramLabel = "quick|full",
            description = "One short fork for each measurement, or three longer ones. Default: quick.")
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

    @Mixin
    private Console console = new Console();

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        Plan plan = new Plan(selection.cases(classpath.backends(), console), profile.pace());
        Outputs.check(spec);
        Results empty = Results.of(
                Environments.collect(spec, BuiltIn.SEED, profile.name().toLowerCase(Locale.ROOT)));
        BenchRun run = new BenchRun(console, classpath, jvmArguments, mixesBackends);
        Results results = run.measure(plan, empty, this::keep);
        BenchTable.print(plan, run.outcomes(), console.out());
        if (json != null) {
            ResultsFile.write(results, json);
            dropUnfinished(json);
        }
        if (jmhJson != null) {
            OutputFile.write(jmhJson, run.jmhJson());
        }
        return run.backendFailed() ? ExitCode.FAILED : ExitCode.OK;
    }

    /** An interrupted run leaves the last results alone, and what it had finished beside them. */
    private void keep(Results soFar) {
        if (json != null && isOrdinary(json)) {
            ResultsFile.write(soFar, unfinished(json));
        }
    }

    private static void dropUnfinished(Path json) {
        try {
            if (isOrdinary(json)) {
                Files.deleteIfExists(unfinished(json));
            }
        } catch (IOException e) {
            throw new InputException(unfinished(json) + " cannot be removed: " + e, e);
        }
    }

    /** Nothing can be put beside a pipe or a link such as {@code /dev/stdout}. */
    private static boolean isOrdinary(Path file) {
        return !Files.isSymbolicLink(file) && (!Files.exists(file) || Files.isRegularFile(file));
    }

    private static Path unfinished(Path json) {
        return json.resolveSibling(json.getFileName() + ".partial");
    }
}
