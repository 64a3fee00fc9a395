package dev.srfistrings.api;

/** Thrown for input that encodes no characters: malformed UTF-8 or UTF-16, or an unpaired surrogate. */
public final class MalformedTextException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int position;

    /** How far the offset lies beyond what {@link #position} can hold. */
    private final long excess;

    public MalformedTextException(String message, int position) {
        this(message, (long) position);
    }

    /** For a stream, which may be longer than an array. */
    public MalformedTextException(String message, long offset) {
        super(message);
        position = (int) Math.min(offset, Integer.MAX_VALUE);
        excess = offset - position;
    }

    /** As {@link #offset()}, but at most {@link Integer#MAX_VALUE}. */
    public int position() {
        return position;
    }

    /** Returns where the bad sequence starts in the input: in bytes, or in UTF-16 units for a Java string. */
    public long offset() {
        return position + excess;
    }
}
