package dev.srfistrings.cli.options;

import dev.srfistrings.cli.console.Console;
import dev.srfistrings.files.TextFile;
import dev.srfistrings.files.Trace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A mixin for {@code --text}, {@code --trace} and {@code --encoding}. */
public final class InputOptions {
    @Option(names = "--text", paramLabel = "FILE", description = "A text of your own. May be repeated.")
    private List<Path> textPaths = new ArrayList<>();

    @Option(names = "--trace", paramLabel = "FILE", description = "Recorded edits, as JSON. May be repeated.")
    private List<Path> tracePaths = new ArrayList<>();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    /** Says whether no file was given. */
    public boolean isEmpty() {
        return textPaths.isEmpty() && tracePaths.isEmpty();
    }

    /** Reads every {@code --text}, and warns of each guessed encoding. */
    public List<TextFile> readTexts(Console console) {
        return textPaths.stream()
                .distinct()
                .map(path -> encoding.read(path, console))
                .toList();
    }

    /** Reads and checks every {@code --trace}. */
    public List<Trace> readTraces() {
        return tracePaths.stream().distinct().map(Trace::read).toList();
    }
}
