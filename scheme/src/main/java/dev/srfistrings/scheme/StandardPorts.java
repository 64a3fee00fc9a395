package dev.srfistrings.scheme;

import gnu.kawa.io.InPort;
import gnu.kawa.io.OutPort;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The three ports that a program starts with, and the output files that it has yet to close. */
final class StandardPorts {
    /** What a shell reports for a process that wrote to a closed pipe. */
    private static final int BROKEN_PIPE_STATUS = 141;

    private final Reader in;
    private final TextPort out;
    private final TextPort err;
    private final List<OutPort> files = new ArrayList<>();
    private boolean finishing;
    private boolean hasLostOutput;

    StandardPorts(Reader in, PrintWriter out, PrintWriter err) {
        this.in = in;
        this.out = port(out);
        this.err = port(err);
    }

    /** Makes them the current ports of this thread. */
    void install() {
        OutPort.setOutDefault(out);
        OutPort.setErrDefault(err);
        InPort.setInDefault(new InPort(new FilterReader(in) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                StandardPorts.this.out.flush(); // A prompt must show before the program waits.
                return super.read(buffer, offset, length);
            }
        }));
    }

    OutPort closeAtEnd(OutPort file) {
        files.removeIf(earlier -> !earlier.isOpen());
        files.add(file);
        return file;
    }

    void writeLine(String line) {
        out.put(line + "\n");
    }

    /** Writes a last line of error, after all that the program has printed. */
    void report(String line) {
        finish();
        err.put(line + "\n");
        err.flush();
    }

    void finish() {
        finishing = true;
        out.flush();
        files.stream().filter(OutPort::isOpen).forEach(this::close);
        err.flush();
    }

    /** Returns whether a file that was left open could not be written to its end. */
    boolean hasLostOutput() {
        return hasLostOutput;
    }

    private void close(OutPort file) {
        try {
            file.close();
        } catch (UncheckedIOException failure) {
            hasLostOutput = true;
            err.put("cannot finish an output file: "
                    + JavaErrors.toErrorObject(failure).describe() + "\n");
        }
    }

    private TextPort port(PrintWriter writer) {
        return TextPort.ofConsole(new Writer() {
            @Override
            public void write(char[] buffer, int offset, int length) {
                writer.write(buffer, offset, length);
            }

            @Override
            public void flush() {
                // A PrintWriter hides its errors, so an endless program piped to head would never stop.
                if (writer.checkError() && !finishing) {
                    throw new Exit(BROKEN_PIPE_STATUS, null);
                }
            }

            @Override
            public void close() {
                flush(); // The writer is the caller's.
            }
        });
    }
}
