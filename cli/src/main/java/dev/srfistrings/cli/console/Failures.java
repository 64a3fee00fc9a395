package dev.srfistrings.cli.console;

import dev.srfistrings.files.InputException;
import dev.srfistrings.files.Terminal;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one line and an exit code. */
public final class Failures {
    private static final String DEBUG_VARIABLE = "SRFI_STRINGS_DEBUG";

    private Failures() {}

    public static int report(Throwable failure, PrintWriter err) {
        if (System.getenv(DEBUG_VARIABLE) != null) {
            failure.printStackTrace(err);
        }
        // Executors and libraries wrap what they catch, so the reason may lie some causes down.
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            if (cause instanceof ParameterException wrongCall) {
                return print(err, describe(wrongCall), ExitCode.BAD_INPUT);
            }
            if (cause instanceof InputException) {
                return print(err, String.valueOf(cause.getMessage()), ExitCode.BAD_INPUT);
            }
            if (cause instanceof OutOfMemoryError) {
                return print(err, outOfMemory(), ExitCode.BAD_INPUT);
            }
        }
        String line = "unexpected " + failure + "; set " + DEBUG_VARIABLE + "=1 for the stack trace";
        return print(err, line, ExitCode.CRASHED);
    }

    private static int print(PrintWriter err, String message, int exitCode) {
        err.println("srfi-strings: " + Terminal.oneLine(message));
        return exitCode;
    }

    private static String describe(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        String help = "; see '" + command.getCommandSpec().qualifiedName() + " --help'";
        // An unknown argument goes first: it is often why another is missing.
        List<String> unmatched = failure instanceof UnmatchedArgumentException known
                ? known.getUnmatched()
                : command.getUnmatchedArguments();
        if (unmatched.isEmpty()) {
            return String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "") + help;
        }
        String argument = "'" + unmatched.get(0) + "'";
        if (unmatched.get(0).startsWith("-")) {
            return "unknown option " + argument + help;
        }
        Set<String> commands = command.getSubcommands().keySet();
        return commands.isEmpty()
                ? "unexpected argument " + argument + help
                : "unknown command " + argument + "; there are: " + String.join(", ", commands);
    }

    private static String outOfMemory() {
        long heapMebibytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with a heap of " + heapMebibytes + " MiB; use a smaller input, or set JAVA_OPTS=-Xmx"
                + (heapMebibytes / 512 + 1) + "g";
    }
}
