package dev.srfistrings.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.eval.Primitive;
import gnu.kawa.io.BinaryInPort;
import gnu.kawa.io.BinaryOutPort;
import gnu.kawa.io.CharArrayInPort;
import gnu.kawa.io.InPort;
import gnu.kawa.io.OutPort;
import gnu.kawa.io.Path;
import gnu.lists.Sequence;
import gnu.lists.U8Vector;
import gnu.text.Char;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** R7RS's procedures that read and write characters, strings and data, other than those that SRFI 140 has. */
final class PortProcedures {
    private final Parameter input = current(InPort.inDefault(), InPort.class, InPort::setInDefault);
    private final Parameter output = current(OutPort.outDefault(), OutPort.class, OutPort::setOutDefault);

    private PortProcedures() {}

    static void define(Definitions all, Context context) {
        PortProcedures ports = new PortProcedures();
        ports.defineReaders(all, context);
        ports.defineWriters(all);
    }

    /** Kawa's procedures find the current ports by thread. */
    private static <P> Parameter current(P port, Class<P> type, Consumer<P> tellKawa) {
        return new Parameter(requireNonNull(port), false, value -> {
            if (!type.isInstance(value)) {
                throw new IllegalArgumentException(
                        "parameterize: not a port of that direction: " + Printer.write(value));
            }
            tellKawa.accept(type.cast(value));
        });
    }

    private void defineReaders(Definitions all, Context context) {
        all.define("current-input-port", new Primitive("current-input-port", input));
        all.define(
                "open-input-string",
                1,
                1,
                given -> new CharArrayInPort(given.string(0).toString()));
        SourceReader reader = context.reader();
        all.define("read", 0, 1, given -> reader.readDatum(inPort(given)));
        // Bytes come from a bytevector or a file, and Kawa takes their end for a wait.
        all.define("u8-ready?", 0, 1, given -> inPort(given) instanceof BinaryInPort);
        defineCharacterReader(all, "read-char", port -> port.readCodePoint());
        defineCharacterReader(all, "peek-char", port -> port.peekCodePoint());
    }

    private interface CharacterReader {
        int read(InPort port) throws IOException;
    }

    private void defineCharacterReader(Definitions all, String name, CharacterReader reader) {
        all.define(
                name,
                Definitions.procedure(name, 0, 1, given -> characterOrEnd(reader, inPort(given)))
                        .withUnary(
                                x -> x instanceof InPort port && port.isOpen() ? characterOrEnd(reader, port) : null));
    }

    private void defineWriters(Definitions all) {
        all.define("current-output-port", new Primitive("current-output-port", output));
        all.define(
                "current-error-port",
                new Primitive(
                        "current-error-port", current(OutPort.errDefault(), OutPort.class, OutPort::setErrDefault)));
        all.define("open-output-string", 0, 0, given -> TextPort.ofString());
        all.define("open-output-bytevector", 0, 0, given -> new BytevectorPort(new ByteArrayOutputStream()));
        all.define(
                "get-output-bytevector",
                1,
                1,
                given -> given.get(0, BytevectorPort.class, "a port of open-output-bytevector")
                        .contents());
        definePrinter(all, "display", Printer::display);
        definePrinter(all, "write", Printer::write);
        definePrinter(all, "write-simple", Printer::write);
        definePrinter(all, "write-shared", Printer::writeShared);
        all.define("newline", 0, 1, given -> write(given, 0, "\n"));
        Primitive writeChar = Definitions.procedure("write-char", 1, 2, given -> {
            Char ch = given.get(0, Char.class, "a character");
            return write(given, 1, Character.toString(ch.intValue()));
        });
        all.define(
                "write-char", writeChar.withUnary(ch -> put(ch, output.value())).withBinary(PortProcedures::put));
        all.define("write-string", 1, 4, given -> {
            Textual string = given.string(0);
            int start = given.within(2, 0, string.length(), 0);
            int end = given.within(3, start, string.length(), string.length());
            return write(
                    given,
                    1,
                    given.count() <= 2
                            ? string.toString()
                            : new String(string.toCodePoints(start, end), 0, end - start));
        });
    }

    private void definePrinter(Definitions all, String name, Function<Object, String> printer) {
        all.define(name, 1, 2, given -> write(given, 1, printer.apply(given.get(0))));
    }

    private InPort inPort(Arguments given) {
        InPort port = given.count() > 0 ? given.get(0, InPort.class, "an input port") : (InPort) input.value();
        if (!port.isOpen()) {
            throw new IllegalArgumentException(given.procedureName() + ": the port is closed");
        }
        return port;
    }

    private static Object characterOrEnd(CharacterReader reader, InPort port) {
        try {
            int ch = reader.read(port);
            return ch < 0 ? Sequence.eofValue : KawaHost.character(ch);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Is the common case of {@code write-char}, and returns null in any other. */
    private static @Nullable Object put(Object character, Object port) {
        if (character instanceof Char ch && port instanceof TextPort text && text.isOpen()) {
            text.put(ch.intValue());
            return Machine.UNSPECIFIED;
        }
        return null;
    }

    private Object write(Arguments given, int portIndex, String characters) throws IOException {
        OutPort port = given.count() > portIndex
                ? given.get(portIndex, OutPort.class, "an output port")
                : (OutPort) output.value();
        if (!port.isOpen()) {
            throw new IllegalArgumentException(given.procedureName() + ": the port is closed");
        }
        if (port instanceof BinaryOutPort binary) {
            byte[] bytes = characters.getBytes(UTF_8); // Kawa would write '?' for most characters.
            binary.writeBytes(bytes, 0, bytes.length);
        } else {
            ((TextPort) port).put(characters);
        }
        return Machine.UNSPECIFIED;
    }

    /** Kawa's own forgets its bytes when it is closed. */
    private static final class BytevectorPort extends BinaryOutPort {
        private final ByteArrayOutputStream bytes;

        BytevectorPort(ByteArrayOutputStream bytes) {
            super(bytes, Path.valueOf("<bytevector>"));
            this.bytes = bytes;
        }

        U8Vector contents() {
            if (isOpen()) {
                flush();
            }
            return new U8Vector(bytes.toByteArray());
        }
    }
}
