package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.eval.Primitive;
import gnu.kawa.io.InPort;
import gnu.mapping.Procedure;
import gnu.mapping.Procedure1;
import gnu.math.Complex;
import gnu.math.IntNum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Supplies what a library's procedures cannot know from Java: the current port, ratios, and whose a cursor is. */
final class Adapters {
    private Adapters() {}

    /** Returns a library's procedures by name. */
    static Map<String, Object> bind(Backend backend, Library library) {
        Map<String, Object> exports = new HashMap<>();
        library.bind(backend, KawaHost.INSTANCE)
                .forEach((name, procedure) -> exports.put(
                        name, Global.builtIn(name, () -> new Primitive(name, adapt(backend, name, procedure)))));
        Shortcuts.addTo(exports);
        return exports;
    }

    private static Datum.Callable adapt(Backend backend, String name, Datum.Callable procedure) {
        return switch (name) {
            case "read-line" -> readingCurrentPort(procedure, 0);
            case "read-string" -> readingCurrentPort(procedure, 1);
            case "number->string" -> given -> numberToString(backend, procedure, given);
            case "text:template-literal" -> given -> procedure.call(withDisplayedValues(backend, given));
            default -> given -> withPrintableCursor(backend, procedure.call(given), given);
        };
    }

    private static Datum.Callable readingCurrentPort(Datum.Callable procedure, int portIndex) {
        return given -> {
            Object[] all = given.length == portIndex ? with(given, InPort.inDefault()) : given.clone();
            if (all.length > portIndex && all[portIndex] instanceof InPort port && port.isOpen()) {
                all[portIndex] = new PortReader(port);
            }
            return procedure.call(all);
        };
    }

    /** Returns the arguments and one more. */
    static Object[] with(Object[] arguments, Object last) {
        Object[] longer = Arrays.copyOf(arguments, arguments.length + 1);
        longer[arguments.length] = last;
        return longer;
    }

    /** The library checks the arguments and decides the kind of string, but knows only Java's numbers. */
    private static Object numberToString(Backend backend, Datum.Callable procedure, Object[] given) {
        Object rounded = procedure.call(given);
        if (!(given[0] instanceof Complex number) || number instanceof IntNum) {
            return rounded;
        }
        Text digits = backend.text(NumberSyntax.format(number, given.length > 1 ? ((Number) given[1]).intValue() : 10));
        return rounded instanceof Text ? digits : backend.mutable(digits);
    }

    /** A template inserts a value's text form, which in Scheme is what display prints. */
    private static Object[] withDisplayedValues(Backend backend, Object[] given) {
        if (given.length != 2 || !(given[1] instanceof Procedure valueOf)) {
            return given;
        }
        Procedure displayed = new Procedure1() {
            @Override
            public Object apply1(Object expression) {
                return backend.text(Printer.display(Procedures.call(valueOf, expression)));
            }
        };
        return new Object[] {given[0], displayed};
    }

    private static Object withPrintableCursor(Backend backend, Object result, Object[] given) {
        return result instanceof StringCursor cursor && given[0] instanceof Textual owner
                ? new StringCursor(cursor.bits(), () -> backend.srfi130().cursorToIndex(owner, cursor.bits()))
                : result;
    }
}
