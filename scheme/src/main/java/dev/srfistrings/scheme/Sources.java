package dev.srfistrings.scheme;

import gnu.text.SourceError;
import gnu.text.SourceLocator;
import gnu.text.SourceMessages;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds places in the files of a program. Kawa knows each file by an alias, since it would take a real name for a URI
 * and keep only its last part in a stack trace.
 */
final class Sources {
    private final Map<String, String> namesByAlias = new HashMap<>();

    /** Returns a new alias for a file. */
    String add(String name) {
        String alias = "source-" + namesByAlias.size() + ".scm";
        namesByAlias.put(alias, name);
        return alias;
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
        return Optional.ofNullable(namesByAlias.get(alias))
                .filter(name -> line > 0)
                .map(name -> new Place(name, line));
    }
}
