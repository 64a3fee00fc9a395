package dev.srfistrings.scheme;

import gnu.kawa.io.InPort;
import gnu.kawa.io.OutPort;
import java.io.BufferedWriter;
import java.io.FilterReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The three ports that a program starts with, and the output files that it has yet to close. */
final class StandardPorts {
    /** What a shell reports for a process that wrote to a closed pipe. */
    private static final int BROKEN_PIPE_STATUS = 141;

    private final Reader in;
    private final OutPort out;
    private final OutPort err;
    private final List<OutPort> files = new ArrayList<>();
    private boolean finishing;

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
        out.write(line + "\n");
    }

    /** Writes a last line of error, after all that the program has printed. */
    void report(String line) {
        finish();
        err.write(line + "\n");
        err.flush();
    }

    void finish() {
        finishing = true;
        files.stream().filter(OutPort::isOpen).forEach(OutPort::close);
        out.flush();
        err.flush();
    }

    /** A standard port shows each line as soon as it is whole, which Kawa's own flushing does not. */
    static void flushIfLine(OutPort port, String written) {
        if (port instanceof StandardPort && written.indexOf('\n') >= 0) {
            port.flush();
        }
    }

    private OutPort port(PrintWriter writer) {
        return new StandardPort(new Writer() {
            @Override
            public void write(char[] buffer, int offset, int length) {
                writer.write(buffer, offset, length);
                flush();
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

    private static final class StandardPort extends OutPort {
        StandardPort(Writer writer) {
            super(new BufferedWriter(writer), false, false);
        }
    }
}
