package dev.srfistrings.bench.fork;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;

/** The private folder through which the harness and its forks talk. A subject may print what it likes. */
public record Mailbox(Path folder) {
    public static final String JOB = "job";
    public static final String PRACTISED = "practised";

    /** Names the outcome of a job's case. */
    public static String outcome(int caseIndex) {
        return "outcome-" + caseIndex;
    }

    public boolean has(String name) {
        return Files.exists(folder.resolve(name));
    }

    /** Leaves a message, which appears whole or not at all. */
    public void put(String name, Serializable message) throws IOException {
        Path draft = folder.resolve(name + ".draft");
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
            out.writeObject(message);
        }
        Files.move(draft, folder.resolve(name), ATOMIC_MOVE);
    }

    /** Reads a message and removes it. */
    public <T> T take(String name, Class<T> type) throws IOException {
        Path file = folder.resolve(name);
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return type.cast(in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IOException("the fork and the harness have different classes", e);
        } finally {
            Files.deleteIfExists(file);
        }
    }
}
