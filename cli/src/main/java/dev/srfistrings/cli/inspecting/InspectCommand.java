package dev.srfistrings.cli.inspecting;

import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.ExitCode;
import dev.srfistrings.cli.options.EncodingOption;
import dev.srfistrings.files.Inspection;
import dev.srfistrings.files.TextFile;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows how the other commands would read a file. */
@Command(name = "inspect", description = "Shows how a text or a trace is read.")
public final class InspectCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A text or a trace, plain or gzipped.")
    @SuppressWarnings("NullAway.Init")
    private Path path;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        TextFile file = encoding.read(path, console);
        console.print(Inspection.of(file));
        return ExitCode.OK;
    }
}
