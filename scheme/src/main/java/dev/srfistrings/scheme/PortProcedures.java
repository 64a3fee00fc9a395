package dev.srfistrings.scheme;

import dev.srfistrings.api.Textual;
import gnu.kawa.io.CharArrayInPort;
import gnu.kawa.io.InPort;
import gnu.kawa.io.OutPort;
import gnu.mapping.Values;
import gnu.text.Char;
import java.util.function.Function;

/** R7RS's procedures that read and write strings and data, other than those that SRFI 140 has. */
final class PortProcedures {
    private PortProcedures() {}

    static void define(Definitions all, Context context) {
        definePrinter(all, "display", Printer::display);
        definePrinter(all, "write", Printer::write);
        definePrinter(all, "write-simple", Printer::write);
        definePrinter(all, "write-shared", Printer::writeShared);
        all.define("newline", 0, 1, given -> write(given, 0, "\n"));
        all.define(
                "write-char", 1, 2, given -> write(given, 1, Atoms.display(given.get(0, Char.class, "a character"))));
        all.define("write-string", 1, 4, given -> {
            Textual string = given.string(0);
            int start = given.within(2, 0, string.length(), 0);
            int end = given.within(3, start, string.length(), string.length());
            return write(given, 1, new String(string.toCodePoints(start, end), 0, end - start));
        });
        all.define(
                "open-input-string",
                1,
                1,
                given -> new CharArrayInPort(given.string(0).toString()));
        all.define(
                "read",
                0,
                1,
                given -> context.reader()
                        .readDatum(given.optional(0, InPort.class, "an input port", InPort::inDefault)));
    }

    private static void definePrinter(Definitions all, String name, Function<Object, String> printer) {
        all.define(name, 1, 2, given -> write(given, 1, printer.apply(given.get(0))));
    }

    private static Object write(Arguments given, int portIndex, String characters) {
        OutPort port = given.optional(portIndex, OutPort.class, "an output port", OutPort::outDefault);
        if (!port.isOpen()) {
            throw new IllegalArgumentException(given.procedureName() + ": the port is closed");
        }
        port.write(characters);
        StandardPorts.flushIfLine(port, characters);
        return Values.empty;
    }
}
