package dev.srfistrings.cli.options;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bridge.config.Installation;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --scheme} and {@code --keep-program}. */
public final class SchemeOption {
    @Option(
            names = "--scheme",
            paramLabel = "NAME|CONFIG",
            description =
                    "Judge a whole Scheme: guile, chez, kawa, racket, scheme48, mit, sisc, chibi, stklos, gauche, all that are"
                            + " 'installed', or a config file. May be repeated.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--keep-program",
            paramLabel = "DIR",
            description = "Write here the program that a Scheme is given for each library, to run it by hand.")
    private @Nullable Path programFolder;

    /** The Schemes of one run. Closing it ends their processes. */
    public record Selection(List<OutsideScheme> all) implements AutoCloseable {
        @Override
        public void close() {
            all.forEach(OutsideScheme::close);
        }
    }

    /** Returns the backends that are judged beside the Schemes: if there is a Scheme, only those that were named. */
    public List<Backend> backendsBeside(BackendOptions backends) {
        return sources.isEmpty() || backends.anyNamed() ? backends.selected() : List.of();
    }

    /** Reads the configs, and starts nothing yet. */
    public Selection open(List<Backend> backends) {
        if (programFolder != null && sources.isEmpty()) {
            throw new InputException("--keep-program needs a --scheme");
        }
        List<SchemeFile> files = sources.stream()
                .flatMap(source -> source.equals("installed")
                        ? Installation.schemes().stream()
                        : Stream.of(SchemeFile.read(source)))
                .distinct()
                .toList();
        Set<String> names = new HashSet<>(backends.stream().map(Backend::name).toList());
        for (SchemeFile file : files) {
            if (!names.add(file.name())) {
                throw new InputException(file.source() + ": the name '" + file.name() + "' is taken in this run");
            }
        }
        List<OutsideScheme> schemes = files.stream().map(OutsideScheme::new).toList();
        if (programFolder != null) {
            for (OutsideScheme scheme : schemes) {
                keepPrograms(scheme, programFolder);
            }
        }
        return new Selection(schemes);
    }

    private static void keepPrograms(OutsideScheme scheme, Path folder) {
        scheme.programs()
                .forEach((library, source) ->
                        OutputFile.write(folder.resolve(scheme.file().name() + "-" + library + ".scm"), source));
    }
}
