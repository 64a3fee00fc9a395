package dev.srfistrings.cli.console;

import dev.srfistrings.files.Terminal;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin for a command's output. Commands write here and never to {@code System.out}, so tests can read it. */
@Command
public final class Console {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    /** Returns where results go. */
    public PrintWriter out() {
        return command.commandLine().getOut();
    }

    /** Returns where progress and warnings go. */
    public PrintWriter err() {
        return command.commandLine().getErr();
    }

    /** Prints results at once. What a line quotes cannot break it. */
    public void print(List<String> lines) {
        Terminal.print(out(), lines);
        out().flush();
    }

    public void warn(String message) {
        err().println("srfi-strings: warning: " + Terminal.oneLine(message));
    }

    /** Starts showing the progress of a task of so many steps. Close it before printing results. */
    public Progress progress(String task, long steps) {
        return new Progress(task, steps, err(), StandardStreams.terminalColumns());
    }
}
