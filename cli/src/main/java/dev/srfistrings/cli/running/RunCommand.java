package dev.srfistrings.cli.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.api.Backend;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.options.ClasspathOption;
import dev.srfistrings.cli.options.Names;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import dev.srfistrings.scheme.Interpreter;
import dev.srfistrings.scheme.Program;
import dev.srfistrings.scheme.StringLibrary;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a Scheme program on one backend. */
@Command(
        name = "run",
        description = "Runs a Scheme program whose strings are a backend's.",
        customSynopsis = "srfi-strings run [OPTION]... (FILE [ARGUMENT]... | -e EXPRESSION)")
public final class RunCommand implements Callable<Integer> {
    @Option(names = "--backend", paramLabel = "NAME", description = "The backend. The default is utf8.")
    private String backendName = "utf8";

    @Option(
            names = "--library",
            paramLabel = "NAME",
            description = "The string library, unless the program imports one. The default is srfi-140.")
    private String libraryName = "srfi-140";

    @Option(
            names = "-e",
            paramLabel = "EXPRESSION",
            description = "Evaluates this in place of a file, and writes its value.")
    private @Nullable String expression;

    @Option(
            names = "-I",
            paramLabel = "DIR",
            description = "A folder of libraries, in which (a b) is a/b.sld. The program's own folder comes last.")
    private List<Path> libraryFolders = new ArrayList<>();

    @Parameters(
            paramLabel = "FILE [ARGUMENT]",
            description = "The program, and its (command-line). Put -- before an argument that looks like an option.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private ClasspathOption classpath = new ClasspathOption();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        Backend backend = Names.find("backend", backendName, classpath.backends(), Backend::name);
        StringLibrary library = Names.find("library", libraryName, StringLibrary.all(), StringLibrary::name);
        for (Path folder : libraryFolders) {
            if (!Files.isDirectory(folder)) {
                throw new InputException(folder, "no such folder");
            }
        }
        Program program = program();
        Reader in = new InputStreamReader(System.in, UTF_8.newDecoder());
        try {
            return new Interpreter(backend, library, libraryFolders).run(program, in, console.out(), console.err());
        } catch (UnsupportedOperationException lacking) {
            throw new InputException("cannot run Scheme: " + lacking.getMessage(), lacking);
        }
    }

    private Program program() {
        if (expression != null && words.isEmpty()) {
            return new Program("-e", expression, List.of(), true);
        }
        if (expression != null || words.isEmpty()) {
            throw new InputException("give either a FILE or -e EXPRESSION; see 'srfi-strings run --help'");
        }
        TextFile file = TextFile.readDocument(Path.of(words.get(0)));
        file.warning().ifPresent(console::warn);
        return new Program(words.get(0), file.content(), words.subList(1, words.size()), false);
    }
}
