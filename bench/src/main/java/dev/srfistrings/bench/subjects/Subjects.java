package dev.srfistrings.bench.subjects;

import static dev.srfistrings.bench.plan.Operation.DECODE_UTF8;
import static dev.srfistrings.bench.plan.Operation.ENCODE_UTF8;
import static dev.srfistrings.bench.plan.Operation.FOOTPRINT;
import static dev.srfistrings.bench.plan.Operation.FROM_BYTES;
import static dev.srfistrings.bench.plan.Operation.HASH;
import static dev.srfistrings.bench.plan.Operation.PROGRAM_PARSER;
import static dev.srfistrings.bench.plan.Operation.PROGRAM_SEARCH;
import static dev.srfistrings.bench.plan.Operation.TO_BYTES;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Peer;
import java.util.EnumSet;
import java.util.Set;

/** Finds the adapter that gives a subject its best case. */
public final class Subjects {
    private static final Set<Operation> BEST_IN_UTF8 =
            EnumSet.of(DECODE_UTF8, ENCODE_UTF8, FROM_BYTES, TO_BYTES, PROGRAM_PARSER, PROGRAM_SEARCH, HASH, FOOTPRINT);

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
            case KAWA -> new KawaSubject(hasAstral);
            case TRUFFLE ->
                BEST_IN_UTF8.contains(operation) ? new TruffleUtf8Subject(operation == HASH) : new TruffleSubject();
            case BIFURCAN -> new BifurcanSubject();
            case ECLIPSE -> new EclipseSubject(hasAstral);
            case LIMIT ->
                operation == DECODE_UTF8 || operation == ENCODE_UTF8 ? new ByteCopyLimit() : new IntArrayLimit();
        };
    }
}
