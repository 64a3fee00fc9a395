package dev.srfistrings.cli;

import dev.srfistrings.cli.console.Failures;
import dev.srfistrings.cli.console.StandardStreams;
import dev.srfistrings.cli.inspecting.InspectCommand;
import dev.srfistrings.cli.judging.CostsCommand;
import dev.srfistrings.cli.judging.TckCommand;
import dev.srfistrings.cli.options.Version;
import dev.srfistrings.cli.reporting.ChooseCommand;
import dev.srfistrings.cli.reporting.CompareCommand;
import dev.srfistrings.cli.reporting.ReportCommand;
import dev.srfistrings.cli.running.RunCommand;
import dev.srfistrings.cli.timing.BenchCommand;
import dev.srfistrings.files.InputException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The {@code srfi-strings} command. */
@Command(
        name = "srfi-strings",
        description = "Tests and benchmarks implementations of SRFI 13, 130, 135 and 140.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ReportCommand.class,
            ChooseCommand.class,
            BenchCommand.class,
            CostsCommand.class,
            TckCommand.class,
            CompareCommand.class,
            RunCommand.class,
            InspectCommand.class,
        })
public final class Main implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    private Main() {}

    public static void main(String[] args) {
        StandardStreams.install();
        PrintWriter err = StandardStreams.writer(System.err);
        int exitCode = run(StandardStreams.writer(System.out), err, args);
        System.exit(StandardStreams.outputProblem()
                .map(problem -> Failures.report(new InputException("cannot write to standard output: " + problem), err))
                .orElse(exitCode));
    }

    /** Runs one command in this JVM, and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(new Main(), out, err, args);
    }

    /** As {@link #run(PrintWriter, PrintWriter, String...)}, for any picocli command. */
    static int run(Object command, PrintWriter out, PrintWriter err, String... args) {
        ClassLoader callersLoader = Thread.currentThread().getContextClassLoader();
        try {
            return new CommandLine(command)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((failure, unused) -> Failures.report(failure, err))
                    .setExecutionExceptionHandler((failure, unused, parsed) -> Failures.report(failure, err))
                    .execute(args);
        } catch (VirtualMachineError | LinkageError | AssertionError failure) {
            return Failures.report(failure, err);
        } finally {
            Thread.currentThread().setContextClassLoader(callersLoader);
            out.flush();
            err.flush();
        }
    }

    @Override
    public Integer call() {
        throw new InputException(
                "name a command: " + String.join(", ", spec.subcommands().keySet()) + "; see --help");
    }
}
