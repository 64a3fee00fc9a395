package dev.srfistrings.scheme;

import gnu.text.SourceError;
import gnu.text.SourceLocator;
import gnu.text.SourceMessages;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds places in the files of a program. Kawa sees them laid end to end under one alias: it would take a real name for
 * a URI, and a stack trace names only one file for each class.
 */
final class Sources {
    static final String ALIAS = "program.scm";

    private final Map<String, Integer> linesBeforeFile = new HashMap<>();
    private final NavigableMap<Integer, String> filesByLinesBefore = new TreeMap<>();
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

    /** Returns where a form was read. */
    Optional<Place> placeOf(Object form) {
        return form instanceof SourceLocator located
                ? place(located.getFileName(), located.getLineNumber())
                : Optional.empty();
    }

    /** Returns the innermost line of the program that was running, unless a primitive was, which knows better. */
    Optional<Place> placeOf(Throwable failure) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            Optional<Place> place = place(frame.getFileName(), frame.getLineNumber());
            if (place.isPresent() || frame.getClassName().equals(Primitive.class.getName())) {
                return place;
            }
        }
        return Optional.empty();
    }

    /** Ends the program with the first error of the reader or the compiler, if there is one. */
    void check(SourceMessages messages) {
        for (SourceError error = messages.getErrors(); error != null; error = error.next) {
            if (error.severity == 'e' || error.severity == 'f') {
                String problem = error.message.replace("invalid character #\\)", "unexpected ')'");
                Raised raised = new Raised(ErrorObject.of("syntax error: " + problem), null);
                placeOf(error).ifPresent(raised::locate);
                throw raised;
            }
        }
    }

    private Optional<Place> place(@Nullable String alias, int line) {
        return Optional.ofNullable(filesByLinesBefore.lowerEntry(line))
                .filter(file -> ALIAS.equals(alias) && line <= lineCount)
                .map(file -> new Place(file.getValue(), line - file.getKey()));
    }
}
