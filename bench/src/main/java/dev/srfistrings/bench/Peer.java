package dev.srfistrings.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What the backends are compared with. */
public enum Peer {
    JDK("java.lang.String and StringBuilder"),
    KAWA("Kawa's IString and FString"),
    TRUFFLE("GraalVM's TruffleString"),
    BIFURCAN("Bifurcan's Rope"),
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
        return switch (operation) {
            case REF_RANDOM, REF_SEQUENTIAL, SCAN, DECODE_UTF8, ENCODE_UTF8, FOOTPRINT -> true;
            case SLICE, APPEND, COMPARE, HASH, EDIT_TRACE_PERSISTENT, EDIT_RANDOM_PERSISTENT -> this != LIMIT;
            case INDEX, CONTAINS, CONTAINS_ADVERSARIAL, CONTAINS_PERIODIC -> this != LIMIT && this != BIFURCAN;
            case SET, EDIT_TRACE, EDIT_RANDOM -> this != TRUFFLE && (this != LIMIT || operation == Operation.SET);
            case UPCASE, SPLIT -> this == JDK || this == KAWA;
            case CONTROL_CONSTANT, CONTROL_LINEAR -> this == LIMIT;
        };
    }
}
