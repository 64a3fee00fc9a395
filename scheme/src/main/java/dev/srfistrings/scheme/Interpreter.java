package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs Scheme programs whose strings are those of one backend. Runs share no definitions. */
public final class Interpreter {
    /** Room for about a million nested calls. The system commits only the part that is used. */
    private static final long STACK_BYTES = 256L << 20;

    private final Backend backend;
    private final StringLibrary library;

    /** A program sees {@code library} unless it imports a string library itself. */
    public Interpreter(Backend backend, StringLibrary library) {
        this.backend = backend;
        this.library = library;
    }

    /**
     * Runs a program to its end, and returns its exit status. An error that it does not handle is one line on
     * {@code err}, and status 1.
     *
     * @throws UnsupportedOperationException if the backend lacks the library, or SRFI 140, which supplies R7RS's own
     *     string procedures
     */
    public int run(Program program, Reader in, PrintWriter out, PrintWriter err) {
        try {
            // Kawa keeps its language, environment and ports by thread, so they end with this one.
            return CompletableFuture.supplyAsync(
                            () -> new Execution(backend, program, new StandardPorts(in, out, err)).run(library),
                            task -> new Thread(null, task, "scheme", STACK_BYTES).start())
                    .join();
        } catch (CompletionException wrapper) {
            throw Procedures.rethrow(wrapper.getCause() == null ? wrapper : wrapper.getCause());
        }
    }
}
