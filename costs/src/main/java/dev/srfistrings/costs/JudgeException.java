package dev.srfistrings.costs;

/** Says that a backend could not be measured at all. */
public final class JudgeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    JudgeException(String message, Throwable cause) {
        super(message, cause);
    }
}
