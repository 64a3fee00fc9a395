package dev.srfistrings.inventory;

import static java.util.stream.Collectors.groupingBy;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.meta.Procedure;
import dev.srfistrings.api.sections.Srfi140Library;
import dev.srfistrings.dialects.Chibi;
import dev.srfistrings.dialects.Gauche;
import dev.srfistrings.dialects.Vaquero;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A Scheme library: the procedures of an annotated interface, and of any optional parts. Immutable. */
public final class Library {
    /** SRFI 13, whose low-level procedures are an optional part. */
    public static final Library SRFI_13 = of("srfi-13", Srfi13.class, Backend::srfi13)
            .withOptional(Srfi13Internals.class, backend -> backend.srfi13().internals());

    /** SRFI 130. */
    public static final Library SRFI_130 = of("srfi-130", Srfi130.class, Backend::srfi130);

    /** SRFI 135. */
    public static final Library SRFI_135 =
            new Library("srfi-135", List.of(Part.read(Srfi135.class, Backend::srfi135, Library::nameIn135)));

    /** SRFI 140. */
    public static final Library SRFI_140 = of("srfi-140", Srfi140.class, Backend::srfi140);

    /** The optional variant of SRFI 140 that has the bindings of {@code (srfi 140 mstrings)}. */
    public static final Library SRFI_140_MSTRINGS =
            of("srfi-140", Srfi140Library.class, backend -> backend.srfi140().mstrings());

    /** The four SRFIs, in order of number. */
    public static final List<Library> SRFIS = List.of(SRFI_13, SRFI_130, SRFI_135, SRFI_140);

    /** {@code (chibi string)}. */
    public static final Library CHIBI = of("chibi", Chibi.class, Chibi::on);

    /** Gauche's string utilities. */
    public static final Library GAUCHE = of("gauche", Gauche.class, Gauche::on);

    /** Vaquero's text. A message has an {@linkplain Entry#identifier() identifier} such as {@code text:lpad}. */
    public static final Library VAQUERO = new Library(
            "vaquero",
            List.of(Part.read(Vaquero.class, Vaquero::on, Procedure::value).identifiedBy(VaqueroNames::identifier)));

    /** The three libraries that are no SRFIs. */
    public static final List<Library> DIALECTS = List.of(CHIBI, GAUCHE, VAQUERO);

    /** The SRFIs, and then the dialects. */
    public static final List<Library> ALL =
            Stream.concat(SRFIS.stream(), DIALECTS.stream()).toList();

    private final String name;

    /** The first is required, and the others are optional. */
    private final List<Part> parts;

    private Library(String name, List<Part> parts) {
        this.name = name;
        this.parts = parts;
    }

    /** Reads a library from any interface whose methods carry {@link Procedure}. */
    public static <T> Library of(String name, Class<T> type, Function<Backend, ? extends T> accessor) {
        return new Library(name, List.of(Part.read(type, accessor, Procedure::value)));
    }

    /** Returns this library with a part that a backend declines by throwing {@link UnsupportedOperationException}. */
    public <T> Library withOptional(Class<T> type, Function<Backend, ? extends T> accessor) {
        Part optional = Part.read(type, accessor, Procedure::value);
        return new Library(
                name, Stream.concat(parts.stream(), Stream.of(optional)).toList());
    }

    /** Returns the name that selects this library on the command line. */
    public String name() {
        return name;
    }

    /** Returns all the procedures, the optional ones too, in order of name. */
    public List<Entry> entries() {
        return parts.stream()
                .flatMap(part -> part.entries().stream())
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    /**
     * Returns the procedures that {@code backend} supplies, by identifier. Each takes and gives the values of
     * {@code host}, and throws {@link IllegalArgumentException} for a wrong type or number of arguments.
     *
     * @throws UnsupportedOperationException if the backend lacks the library
     */
    public Map<String, Datum.Callable> bind(Backend backend, Host host) {
        Map<String, Datum.Callable> bound = new TreeMap<>();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            Object receiver;
            try {
                receiver = part.accessor().apply(backend);
            } catch (UnsupportedOperationException declined) {
                if (index == 0) {
                    throw declined;
                }
                continue;
            }
            Function<Object, Object> endCursor = s -> Objects.requireNonNull(
                            bound.get("string-cursor-end"), "a library with cursors needs string-cursor-end")
                    .call(s);
            for (Entry entry : part.entries()) {
                bound.put(entry.identifier(), new BoundProcedure(entry, receiver, host, endCursor));
            }
        }
        return new TreeMap<>(bound);
    }

    /** Returns the origin of each procedure, by identifier. Those of a library or a part that it declines are left out. */
    public Map<String, Origin> origins(Backend backend) {
        return origins(backend, entry -> true);
    }

    /** Returns whether the backend has the library, and this procedure of it is not written. It tries no other. */
    public boolean lacks(Backend backend, String identifier) {
        return origins(backend, entry -> entry.identifier().equals(identifier)).containsValue(Origin.LACKING);
    }

    private Map<String, Origin> origins(Backend backend, Predicate<Entry> wanted) {
        Map<String, Origin> origins = new TreeMap<>();
        for (Part part : parts) {
            Object receiver;
            try {
                receiver = part.accessor().apply(backend);
            } catch (UnsupportedOperationException declined) {
                continue;
            }
            part.entries().stream()
                    .filter(wanted)
                    .forEach(entry -> origins.put(entry.identifier(), entry.originIn(backend, receiver)));
        }
        return origins;
    }

    @Override
    public String toString() {
        return name;
    }

    private static String nameIn135(Procedure annotation) {
        return annotation.srfi135().isEmpty() ? annotation.value() : annotation.srfi135();
    }

    private record Part(Function<Backend, ?> accessor, List<Entry> entries) {
        static Part read(Class<?> type, Function<Backend, ?> accessor, Function<Procedure, String> naming) {
            List<Entry> entries = new ArrayList<>();
            Map<String, List<Method>> byJavaName = Arrays.stream(type.getMethods())
                    .filter(method -> !method.isSynthetic() && hasProcedures(method.getDeclaringClass()))
                    .collect(groupingBy(Method::getName));
            for (List<Method> overloads : byJavaName.values()) {
                overloads.stream()
                        .map(method -> method.getAnnotation(Procedure.class))
                        .filter(Objects::nonNull)
                        .forEach(annotation ->
                                entries.add(new Entry(naming.apply(annotation), UnaryOperator.identity(), overloads)));
            }
            return new Part(accessor, List.copyOf(entries));
        }

        /** An interface that has none holds only shorthands for Java, which no Scheme call should reach. */
        private static boolean hasProcedures(Class<?> section) {
            return Arrays.stream(section.getDeclaredMethods())
                    .anyMatch(method -> method.isAnnotationPresent(Procedure.class));
        }

        Part identifiedBy(UnaryOperator<String> identifierOfName) {
            return new Part(
                    accessor,
                    entries.stream()
                            .map(entry -> new Entry(entry.name(), identifierOfName, entry.overloads()))
                            .toList());
        }
    }
}
