package dev.srfistrings.costs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import dev.srfistrings.costs.agent.Steps;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.fork.ForkMain;
import dev.srfistrings.costs.fork.Wire;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The JVM in which one backend is measured. If it is lost, the next task starts another. */
final class Fork implements AutoCloseable {
    /** Only for a backend that blocks: one that computes runs out of steps long before. */
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final String END_OF_OUTPUT = "";

    /** A process that a signal ends has this exit code plus the signal's number. */
    private static final int SIGNAL_EXIT_BASE = 128;

    /** Ctrl-C reaches the fork too, and may end it before this JVM begins to shut down. */
    private static final int SIGNAL_GRACE_MILLIS = 2000;

    private static final List<String> OPTIONS = List.of(
            // An intrinsic counts nothing. C2 has many for the JDK's loops, and C1 has these three.
            "-XX:TieredStopAtLevel=1",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:DisableIntrinsic=_vectorizedMismatch,_updateBytesCRC32C,_updateDirectByteBufferCRC32C",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=inline," + Steps.class.getName() + "::step",
            "-XX:+UseSerialGC",
            "-Xms256m",
            // Soft caches must not be emptied by the clock.
            "-XX:SoftRefLRUPolicyMSPerMB=1000000",
            "-XX:-CreateCoredumpOnCrash");

    private final String backend;
    private final ForkFiles files;
    private final ProcessBuilder builder;
    private final Duration patience;
    private BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private @Nullable Process process;

    Fork(String backend, List<Path> classPath, List<String> jvmOptions, Duration patience) {
        this.backend = backend;
        this.patience = patience;
        try {
            files = new ForkFiles();
        } catch (IOException e) {
            throw new JudgeException("the step counter cannot be written to the temporary folder: " + e, e);
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(jvmOptions);
        command.add("-XX:ErrorFile=" + files.crashLog());
        command.add("-javaagent:" + files.agentJar());
        command.add(ForkMain.class.getName());
        builder = new ProcessBuilder(command).redirectError(files.errorLog().toFile());
        builder.environment()
                .put("CLASSPATH", classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
    }

    /** Starts the JVM, and returns for each of its tasks the findings that it would fill in. */
    List<List<Finding>> plan() {
        try {
            return start();
        } catch (Lost lost) {
            throw new JudgeException("the backend '" + backend + "' cannot be measured: " + lost.reason(), lost);
        }
    }

    /** Runs the task that has this index in the plan. */
    List<Finding> run(int task) throws Lost {
        if (process == null) {
            start();
        }
        return ask(task, patience).get(0);
    }

    @Override
    public void close() {
        stop();
        files.close();
    }

    private List<List<Finding>> start() throws Lost {
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new Lost("no JVM can be started: " + e.getMessage());
        }
        BufferedReader output = process.inputReader(US_ASCII);
        BlockingQueue<String> queue = new LinkedBlockingQueue<>();
        messages = queue;
        Thread reader = new Thread(() -> forward(output, queue), "costs-" + backend);
        reader.setDaemon(true);
        reader.start();
        return ask(backend, PATIENCE);
    }

    private List<List<Finding>> ask(Object request, Duration patience) throws Lost {
        Process asked = Objects.requireNonNull(process);
        try {
            send(asked, request);
            String answer = messages.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (answer != null && !answer.equals(END_OF_OUTPUT)) {
                return Wire.decodeFindings(answer);
            }
            boolean hasEnded = answer != null && asked.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (hasEnded) {
                holdIfShuttingDown(asked.exitValue());
            }
            String reason = hasEnded
                    ? "the JVM ended with exit code " + asked.exitValue() + parenthesised(files.lastError())
                    : "it stalled for " + patience.toSeconds() + " seconds without using up its steps";
            stop();
            throw new Lost(reason);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new JudgeException("interrupted while measuring the backend '" + backend + "'", e);
        }
    }

    /** Never returns if this JVM is ending too: the fork's death is then no fault of its backend. */
    private static void holdIfShuttingDown(int exitCode) throws InterruptedException {
        if (exitCode > SIGNAL_EXIT_BASE) {
            Thread.sleep(SIGNAL_GRACE_MILLIS);
        }
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        } catch (IllegalStateException shuttingDown) {
            Thread.currentThread().join();
        }
    }

    private static void send(Process asked, Object request) {
        try {
            asked.getOutputStream().write((Wire.encode(request) + "\n").getBytes(US_ASCII));
            asked.getOutputStream().flush();
        } catch (IOException alreadyEnded) {
            // The end of its output follows, and is reported with the exit code.
        }
    }

    private static void forward(BufferedReader output, BlockingQueue<String> queue) {
        try (output) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (Wire.isMessage(line)) {
                    queue.add(line);
                }
            }
        } catch (IOException stopped) {
            // Stopping the JVM closes the stream.
        }
        queue.add(END_OF_OUTPUT);
    }

    private void stop() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            process = null;
        }
    }

    private static String parenthesised(String remark) {
        return remark.isEmpty() ? "" : " (" + remark + ")";
    }

    /** Says that the JVM died or stalled. */
    static final class Lost extends Exception {
        private static final long serialVersionUID = 1;

        Lost(String reason) {
            super(reason);
        }

        String reason() {
            return String.valueOf(getMessage());
        }
    }
}
