package dev.srfistrings.scheme;

import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import gnu.lists.Pair;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file of a library: {@code a/b.sld} for {@code (a b)}, in the given folders or beside the program. */
final class LibraryPath {
    private final List<Path> folders;
    private final String programName;

    LibraryPath(List<Path> folders, String programName) {
        this.folders = folders;
        this.programName = programName;
    }

    /** Returns the library's file, relative to a folder, from its name as {@code write} gives it. */
    static String fileName(String library) {
        return library.replaceAll("^\\(|\\)$", "").replace(' ', '/') + ".sld";
    }

    Optional<Path> find(String library) {
        String file = fileName(library);
        try {
            return Stream.concat(
                            folders.stream().map(folder -> folder.resolve(file)),
                            Stream.of(Path.of(programName).resolveSibling(file)))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .or(() -> besideTheProgram(library));
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    /** A suite that is copied out of its tree has {@code b.sld} for {@code (a b)}. The name alone proves nothing. */
    private Optional<Path> besideTheProgram(String library) {
        Path file = Path.of(programName).resolveSibling(fileName(library).replaceFirst(".*/", ""));
        try {
            String source = TextFile.readDocument(file).content().replaceAll("\\s+", " ");
            return source.contains("(define-library " + library) ? Optional.of(file) : Optional.empty();
        } catch (InputException absent) {
            return Optional.empty();
        }
    }

    /** Returns the forms of the library's file, and none if it has no file. */
    List<Pair> read(String library, SourceReader reader) {
        return find(library).map(file -> reader.readFile("import", file, "")).orElse(List.of());
    }
}
