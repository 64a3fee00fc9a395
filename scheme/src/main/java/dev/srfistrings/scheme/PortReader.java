package dev.srfistrings.scheme;

import gnu.kawa.io.InPort;
import java.io.FilterReader;
import java.io.IOException;

/** Reads a port without the lock that Kawa takes for each character. A program has one thread. */
final class PortReader extends FilterReader {
    private final InPort port;

    PortReader(InPort port) {
        super(port);
        this.port = port;
    }

    /** The port itself reads at a line's end and just after it, where it counts lines, and when its buffer is empty. */
    @Override
    public int read() throws IOException {
        int next = port.pos;
        boolean isInLine = next > 0 && next < port.limit && port.buffer[next - 1] > '\r' && port.buffer[next] > '\r';
        return isInLine ? port.buffer[port.pos++] : port.read();
    }
}
