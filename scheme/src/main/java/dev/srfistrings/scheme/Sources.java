package dev.srfistrings.scheme;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds places in the files of a program. Their lines are counted as if the files were laid end to end. */
final class Sources {
    private final Map<String, Integer> linesBeforeFile = new HashMap<>();
    private final TreeMap<Integer, String> filesByLinesBefore = new TreeMap<>();
    private int lineCount;

    /** Returns how many lines come before this file, and adds it if it is new. */
    int add(String name, String source) {
        return linesBeforeFile.computeIfAbsent(name, added -> {
            int before = lineCount;
            filesByLinesBefore.put(before, name);
            lineCount += (int) source.lines().count() + 1;
            return before;
        });
    }

    Optional<Place> placeOf(int line) {
        return Optional.ofNullable(filesByLinesBefore.lowerEntry(line))
                .map(file -> new Place(file.getValue(), line - file.getKey()));
    }

    /** Returns the file that a line names. The name is relative to the line's own file. */
    Path resolve(int line, String name) {
        return Path.of(placeOf(line).map(Place::file).orElse("")).resolveSibling(name);
    }
}
