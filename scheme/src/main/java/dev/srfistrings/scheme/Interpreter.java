package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs Scheme programs whose strings are those of one backend. Runs share no definitions. */
public final class Interpreter {
    /** Room for deep data, and for recursion through callbacks. The system commits only the part that is used. */
    private static final long STACK_BYTES = 256L << 20;

    private final Backend backend;
    private final StringLibrary library;
    private final List<Path> libraryFolders;

    /** A program sees {@code library} unless it imports a string library itself. */
    public Interpreter(Backend backend, StringLibrary library) {
        this(backend, library, List.of());
    }

    /** A library {@code (a b)} is the file {@code a/b.sld} in the first of the folders that has it, or beside the program. */
    public Interpreter(Backend backend, StringLibrary library, List<Path> libraryFolders) {
        this.backend = backend;
        this.library = library;
        this.libraryFolders = List.copyOf(libraryFolders);
    }

    /**
     * Runs a program to its end, and returns its exit status. An error that it does not handle is one line on
     * {@code err}, and status 1. A failed test of SRFI 64 or {@code (chibi test)} turns status 0 into 1.
     *
     * @throws UnsupportedOperationException if the backend lacks the library, or SRFI 140, which supplies R7RS's own
     *     string procedures
     */
    public int run(Program program, Reader in, PrintWriter out, PrintWriter err) {
        try {
            // Kawa keeps its language, environment and ports by thread, so they end with this one.
            return CompletableFuture.supplyAsync(
                            () -> new Execution(backend, program, libraryFolders, new StandardPorts(in, out, err))
                                    .run(library),
                            task -> new Thread(null, task, "scheme", STACK_BYTES).start())
                    .join();
        } catch (CompletionException wrapper) {
            throw Procedures.rethrow(wrapper.getCause() == null ? wrapper : wrapper.getCause());
        }
    }
}
