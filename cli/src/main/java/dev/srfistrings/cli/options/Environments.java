package dev.srfistrings.cli.options;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Machine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Describes this call, for {@code results.json} and for the commands that repeat it. */
public final class Environments {
    private Environments() {}

    /**
     * Collects what can be found out.
     *
     * @param seed null if nothing in the run is random
     * @param profile null if nothing is timed
     */
    public static Environment collect(CommandSpec command, @Nullable Long seed, @Nullable String profile) {
        List<String> arguments = command.root().commandLine().getParseResult().originalArgs();
        String line = (Machine.hasVectors() ? "" : "SRFI_STRINGS_VECTORS=off ") + programWord() + " "
                + arguments.stream().map(Environments::shellWord).collect(joining(" "));
        return Machine.describe(Version.number(), seed, profile, line);
    }

    /** Returns what the user typed to start this program, ready for a shell. */
    public static String programWord() {
        return shellWord(System.getProperty("srfistrings.command", "srfi-strings"));
    }

    /** Quotes an argument so that a shell takes it as one word, and as text. */
    public static String shellWord(String argument) {
        return argument.matches("[\\w@%+=:,./-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
