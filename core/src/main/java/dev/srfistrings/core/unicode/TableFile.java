package dev.srfistrings.core.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Reads, array by array, a file that the build's {@code TableWriter} wrote. */
final class TableFile {
    private final ByteBuffer content;

    TableFile(String name) {
        try (InputStream in = TableFile.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("the resource " + name + " of " + TableFile.class.getPackageName()
                        + " is missing; Maven's phase compile writes it");
            }
            content = ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    int[] nextInts() {
        int[] values = new int[content.getInt()];
        content.asIntBuffer().get(values);
        content.position(content.position() + values.length * Integer.BYTES);
        return values;
    }

    char[] nextChars() {
        char[] values = new char[content.getInt()];
        content.asCharBuffer().get(values);
        content.position(content.position() + values.length * Character.BYTES);
        return values;
    }

    String[] nextLines() {
        return new String(nextChars()).split("\n", -1);
    }
}
