package dev.srfistrings.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** The call or an input was wrong. The message is the one line that the user reads, so it names the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Reports a problem with a file, as {@code path: problem}. */
    public InputException(Path file, String problem) {
        super(file + ": " + problem);
    }

    /** As {@link #InputException(Path, String)}, keeping the cause. */
    public InputException(Path file, String problem, Throwable cause) {
        super(file + ": " + problem, cause);
    }

    /** Says why the system refused; Java's own message is often just the path. */
    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }
}
