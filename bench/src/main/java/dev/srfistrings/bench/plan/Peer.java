package dev.srfistrings.bench.plan;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What the backends are compared with. */
public enum Peer {
    JDK("java.lang.String and StringBuilder"),
    KAWA("Kawa's IString and FString"),
    TRUFFLE("GraalVM's TruffleString"),
    BIFURCAN("Bifurcan's Rope"),
    ECLIPSE("Eclipse's GapTextStore and Document"),
    /** No string type, but the least that the work could cost. */
    LIMIT("a bare int[], or a copy of the bytes");

    private final String description;

    Peer(String description) {
        this.description = description;
    }

    /** Returns the peer that has this name, or nothing for the name of a backend. */
    public static Optional<Peer> named(String subject) {
        return Arrays.stream(values()).filter(peer -> peer.id().equals(subject)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    /** Returns whether the peer has the operation, so that no JVM is started to find that it has not. */
    public boolean has(Operation operation) {
        return switch (this) {
            case JDK -> !operation.isControl();
            case KAWA -> !operation.isControl() && operation != Operation.PROGRAM_EDITOR;
            case TRUFFLE ->
                switch (operation) {
                    case SET, EDIT_TRACE, EDIT_RANDOM, PROGRAM_EDITOR, DOWNCASE, EQUAL_CI, TRIM, SPLIT, SPLIT_LINES ->
                        false;
                    default -> !operation.isControl();
                };
            case BIFURCAN ->
                switch (operation) {
                    case PROGRAM_PARSER,
                            PROGRAM_EDITOR,
                            FROM_BYTES,
                            TO_BYTES,
                            STRING_ROUND_TRIP,
                            EQUAL,
                            APPEND_WORDS,
                            CURSOR_WALK -> true;
                    case INDEX, CONTAINS, CONTAINS_ADVERSARIAL, CONTAINS_PERIODIC, UPCASE, SPLIT -> false;
                    default -> operation.family() == Operation.Family.SINGLE && !operation.isControl();
                };
            case ECLIPSE ->
                switch (operation) {
                    case SET, EDIT_TRACE, EDIT_RANDOM, PROGRAM_EDITOR -> true;
                    default -> false;
                };
            case LIMIT ->
                switch (operation) {
                    case REF_RANDOM, REF_SEQUENTIAL, SCAN, SET, DECODE_UTF8, ENCODE_UTF8, FOOTPRINT -> true;
                    default -> operation.isControl();
                };
        };
    }
}
