package dev.srfistrings.bench.subjects;

import static dev.srfistrings.bench.Operation.DECODE_UTF8;
import static dev.srfistrings.bench.Operation.ENCODE_UTF8;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.Case;
import dev.srfistrings.bench.Operation;
import dev.srfistrings.bench.Peer;

/** Finds the adapter that gives a subject its best case. */
public final class Subjects {
    private Subjects() {}

    public static Subject<?> of(Case work) {
        return Peer.named(work.subject())
                .<Subject<?>>map(peer -> of(peer, work.operation(), work.input().hasAstral()))
                .orElseGet(() -> of(Backend.named(work.subject())));
    }

    public static Subject<?> of(Backend backend) {
        return new BackendSubject(backend);
    }

    private static Subject<?> of(Peer peer, Operation operation, boolean hasAstral) {
        return switch (peer) {
            case JDK -> new JdkSubject(hasAstral);
            case KAWA -> new KawaSubject(operation, hasAstral);
            case TRUFFLE -> new TruffleSubject(operation);
            case BIFURCAN -> new BifurcanSubject();
            case LIMIT ->
                operation == DECODE_UTF8 || operation == ENCODE_UTF8 ? new ByteCopyLimit() : new IntArrayLimit();
        };
    }
}
