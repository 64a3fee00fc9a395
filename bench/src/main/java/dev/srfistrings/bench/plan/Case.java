package dev.srfistrings.bench.plan;

import dev.srfistrings.bench.inputs.Input;
import java.io.Serializable;

/** One measurement to make. The subject is the name of a {@link Peer} or of a backend. */
public record Case(String subject, Operation operation, Input input) implements Serializable {
    public boolean isOfBackend() {
        return Peer.named(subject).isEmpty();
    }

    /** Returns false if the subject is known to lack the operation. Only running a backend shows what it lacks. */
    public boolean isPossible() {
        return Peer.named(subject).map(peer -> peer.has(operation)).orElse(true);
    }

    @Override
    public String toString() {
        return subject + " " + operation.id() + " " + input.name() + " " + input.size();
    }
}
