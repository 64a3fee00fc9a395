package dev.srfistrings.costs.fork;

import dev.srfistrings.costs.findings.Finding;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;

/** Messages between the judge and its fork: one marked line each, so that other output is told apart. */
public final class Wire {
    private static final String MARK = "costs-message:";

    private Wire() {}

    /** Returns the line for a serializable message. */
    public static String encode(Object message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return MARK + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** Says whether {@link #encode} made this line. */
    public static boolean isMessage(String line) {
        return line.startsWith(MARK);
    }

    /** Reads an answer of the fork: a list of findings for each task that it speaks of. */
    @SuppressWarnings("unchecked")
    public static List<List<Finding>> decodeFindings(String line) {
        return (List<List<Finding>>) decode(line);
    }

    static Object decode(String line) {
        byte[] bytes = Base64.getDecoder().decode(line.substring(MARK.length()));
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("a message between the judge and its JVM is damaged", e);
        }
    }
}
