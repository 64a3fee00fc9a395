package dev.srfistrings.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The process's output and error streams: UTF-8 in every locale. */
public final class StandardStreams {
    private static final WatchedOutput OUTPUT = new WatchedOutput();

    private StandardStreams() {}

    public static void install() {
        System.setOut(stream(OUTPUT));
        System.setErr(stream(new FileOutputStream(FileDescriptor.err)));
    }

    /** Says why results were lost, as on a full disk. A reader that has seen enough, such as head, loses none. */
    public static Optional<String> outputProblem() {
        return Optional.ofNullable(OUTPUT.problem).filter(problem -> !problem.equals("Broken pipe"));
    }

    public static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, UTF_8);
    }

    /** Returns the width of the terminal on standard error, or 0. Java cannot tell, so the start script says. */
    static int terminalColumns() {
        return Integer.getInteger("srfistrings.columns", 0);
    }

    private static PrintStream stream(FileOutputStream file) {
        return new PrintStream(new BufferedOutputStream(file), true, UTF_8);
    }

    /** Keeps the reason for a failed write, which a {@link PrintStream} drops. */
    private static final class WatchedOutput extends FileOutputStream {
        private volatile @Nullable String problem;

        WatchedOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException failure) {
                problem = String.valueOf(failure.getMessage());
                throw failure;
            }
        }
    }
}
