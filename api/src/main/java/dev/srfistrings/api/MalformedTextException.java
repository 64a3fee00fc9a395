package dev.srfistrings.api;

/** Thrown for input that encodes no characters: malformed UTF-8 or UTF-16, or an unpaired surrogate. */
public final class MalformedTextException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int position;

    public MalformedTextException(String message, int position) {
        super(message);
        this.position = position;
    }

    /** Returns where the bad sequence starts in the input: in bytes, or in UTF-16 units for a Java string. */
    public int position() {
        return position;
    }
}
