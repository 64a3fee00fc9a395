package dev.srfistrings.cli.options;

import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Checks the files that a command will write, before it starts its work. */
public final class Outputs {
    private static final List<String> WRITTEN = List.of("--json", "--junit-xml", "--jmh-json", "--markdown");
    private static final List<String> READ = List.of("--known-failures", "--scheme", "--text", "--trace");

    private record Named(String option, Path file) {}

    private Outputs() {}

    /** Refuses one that cannot be written, or that would replace another output or an input. */
    public static void check(CommandSpec command) {
        List<Named> inputs = named(command, READ).stream()
                .filter(input -> Files.isRegularFile(input.file()))
                .toList();
        List<Named> outputs = named(command, WRITTEN);
        for (int slot = 0; slot < outputs.size(); slot++) {
            Named output = outputs.get(slot);
            outputs.subList(0, slot).forEach(earlier -> refuseIfSame(earlier, output));
            inputs.forEach(input -> refuseIfSame(input, output));
            OutputFile.checkWritable(output.file());
        }
    }

    private static List<Named> named(CommandSpec command, List<String> options) {
        return options.stream()
                .filter(command.optionsMap()::containsKey)
                .map(command::findOption)
                .flatMap((OptionSpec option) ->
                        option.stringValues().stream().map(value -> new Named(option.longestName(), Path.of(value))))
                .toList();
    }

    private static void refuseIfSame(Named first, Named second) {
        if (resolved(first.file()).equals(resolved(second.file()))) {
            throw new InputException(second.file(), "is named by both " + first.option() + " and " + second.option());
        }
    }

    private static Path resolved(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notYetThere) {
            return file.toAbsolutePath().normalize();
        }
    }
}
