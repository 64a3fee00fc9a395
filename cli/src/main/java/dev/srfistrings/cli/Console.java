package dev.srfistrings.cli;

import java.io.PrintWriter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin for a command's output. Commands write here and never to {@code System.out}, so tests can read it. */
@Command
final class Console {
    private static final Pattern LINE_BREAK = Pattern.compile("\\h*\\R\\s*");
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    /** Returns where results go. */
    PrintWriter out() {
        return command.commandLine().getOut();
    }

    /** Returns where progress and warnings go. */
    PrintWriter err() {
        return command.commandLine().getErr();
    }

    void warn(String message) {
        err().println("srfi-strings: warning: " + oneLine(message));
    }

    /** Starts showing the progress of a task of so many steps. Close it before printing results. */
    Progress progress(String task, long steps) {
        return new Progress(task, steps, err(), StandardStreams.terminalColumns());
    }

    /** Keeps text that came from a user's file from breaking the line or steering the terminal. */
    static String oneLine(String message) {
        String joined = LINE_BREAK.matcher(message.strip()).replaceAll(" ");
        return CONTROL.matcher(joined)
                .replaceAll(control -> Matcher.quoteReplacement(
                        "\\x%x;".formatted((int) control.group().charAt(0))));
    }
}
