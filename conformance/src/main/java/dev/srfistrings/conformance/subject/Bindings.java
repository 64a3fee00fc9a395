package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Host;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.inventory.Origin;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The procedures of one library on one backend. Where the backend lacks one, the model's stands in, so that the
 * arguments of the others can still be built.
 */
final class Bindings {
    /** Ends a check that cannot do without a procedure. It is no exception, so that no {@code guard} takes it. */
    static final class Lacking extends Error {
        private static final long serialVersionUID = 1;

        Lacking(String reason) {
            super(reason);
        }
    }

    private static final List<String> CURSOR_MAKERS =
            List.of("string-cursor-start", "string-cursor-end", "string-index->cursor");

    private final Edition edition;
    private final Backend backend;
    private final Function<Edition, Map<String, Datum.Callable>> standIns;
    private final Map<String, Boolean> lacking = new ConcurrentHashMap<>();
    private volatile @Nullable Boolean isIncomplete;

    Bindings(Edition edition, Backend backend, Function<Edition, Map<String, Datum.Callable>> standIns) {
        this.edition = edition;
        this.backend = backend;
        this.standIns = standIns;
    }

    /** Nothing is asked of a procedure before it is called, since any call may hang. */
    Map<String, Datum.Callable> procedures() {
        Map<String, Datum.Callable> procedures = new HashMap<>(edition.library().bind(backend, Host.NEUTRAL));
        procedures.replaceAll((name, procedure) -> isDialect() ? excused(procedure) : withStandIn(name, procedure));
        return procedures;
    }

    boolean lacks(String procedure) {
        Boolean known = lacking.get(procedure);
        if (known == null) {
            known = !isDialect() && edition.library().lacks(backend, procedure);
            lacking.put(procedure, known);
        }
        return known;
    }

    static String lackOf(String procedure) {
        return "the backend does not supply " + procedure;
    }

    private boolean isDialect() {
        return Library.DIALECTS.contains(edition.library());
    }

    private boolean isIncomplete() {
        Boolean known = isIncomplete;
        if (known == null) {
            known = Library.SRFIS.stream()
                    .anyMatch(srfi -> srfi.origins(backend).containsValue(Origin.LACKING));
            isIncomplete = known;
        }
        return known;
    }

    /** A dialect rests on the SRFIs. */
    private Datum.Callable excused(Datum.Callable procedure) {
        return arguments -> {
            try {
                Object result = procedure.call(arguments);
                return result instanceof Datum.Callable made ? excused(made) : result;
            } catch (UnsupportedOperationException refusal) {
                if (isIncomplete()) {
                    throw new Lacking("it rests on what is not supplied: " + Thrown.describe(refusal));
                }
                throw refusal;
            }
        };
    }

    private Datum.Callable withStandIn(String name, Datum.Callable own) {
        AtomicReference<Datum.@Nullable Callable> model = new AtomicReference<>();
        return arguments -> {
            Datum.Callable standIn = model.get();
            if (standIn == null) {
                try {
                    return own.call(arguments);
                } catch (UnsupportedOperationException refusal) {
                    // A range of cursors that has no end is completed by this procedure.
                    if (hasCursor(arguments) && lacks("string-cursor-end")) {
                        throw new Lacking(lackOf("string-cursor-end"));
                    }
                    if (!lacks(name)) {
                        throw refusal;
                    }
                    standIn = Objects.requireNonNull(standIns.apply(edition).get(name));
                    model.set(standIn);
                }
            }
            // The model's cursors are not the backend's, so none may cross.
            Object result =
                    name.equals("string-for-each-cursor") || hasCursor(arguments) ? null : standIn.call(arguments);
            // An index will do wherever a cursor does, but never beside one.
            if (result instanceof Datum.Cursor cursor && CURSOR_MAKERS.stream().allMatch(this::lacks)) {
                return (int) cursor.bits();
            }
            if (result == null || result instanceof Datum.Cursor) {
                throw new Lacking(lackOf(name));
            }
            return adopted(result, backend);
        };
    }

    private static boolean hasCursor(Object[] arguments) {
        return Arrays.stream(arguments).anyMatch(Datum.Cursor.class::isInstance);
    }

    private static Object adopted(Object result, Backend backend) {
        if (result instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Textual) {
            return Arrays.asList(
                    list.stream().map(item -> adopted(item, backend)).toArray());
        }
        if (result instanceof MutableText string) {
            return BaseStrings.mutable(backend, backend.text(string.toString()));
        }
        return result instanceof Text text ? backend.text(text.toString()) : result;
    }
}
