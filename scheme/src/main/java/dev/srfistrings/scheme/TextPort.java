package dev.srfistrings.scheme;

import gnu.kawa.io.OutPort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A textual output port. Kawa's own passes each character through a pretty-printer, and hides a failed write. */
final class TextPort extends OutPort {
    private static final int BUFFER_UNITS = 8192;

    private final StringBuilder pending = new StringBuilder();

    /** A string port has none, and keeps all that it is given. */
    private final @Nullable Writer sink;

    private final boolean showsEachLine;
    private boolean isOpen = true;

    private TextPort(@Nullable Writer sink, boolean showsEachLine) {
        super(Writer.nullWriter(), false, false);
        this.sink = sink;
        this.showsEachLine = showsEachLine;
    }

    static TextPort ofString() {
        return new TextPort(null, false);
    }

    static TextPort ofFile(Writer file) {
        return new TextPort(file, false);
    }

    /** Shows each line as soon as it is whole. */
    static TextPort ofConsole(Writer console) {
        return new TextPort(console, true);
    }

    boolean isStringPort() {
        return sink == null;
    }

    String contents() {
        return pending.toString();
    }

    void put(int ch) {
        pending.appendCodePoint(ch);
        flushIfDue(showsEachLine && ch == '\n');
    }

    void put(String characters) {
        pending.append(characters);
        flushIfDue(showsEachLine && characters.indexOf('\n') >= 0);
    }

    private void flushIfDue(boolean showsALine) {
        if (sink != null && (showsALine || pending.length() >= BUFFER_UNITS)) {
            flush();
        }
    }

    @Override
    public void flush() {
        if (sink != null && !pending.isEmpty()) {
            String characters = pending.toString();
            pending.setLength(0);
            try {
                sink.write(characters);
                sink.flush();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    @Override
    public void close() {
        isOpen = false;
        try (sink) {
            flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public boolean isOpen() {
        return isOpen;
    }

    @Override
    protected boolean closeOnExit() {
        return false;
    }
}
