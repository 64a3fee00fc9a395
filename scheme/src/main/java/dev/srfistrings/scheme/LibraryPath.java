package dev.srfistrings.scheme;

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
                    .findFirst();
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    /** Returns the forms of the library's file, and none if it has no file. */
    List<Pair> read(String library, SourceReader reader) {
        return find(library).map(file -> reader.readFile("import", file, "")).orElse(List.of());
    }
}
