package dev.srfistrings.conformance.model;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Evaluator;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.BaseStrings;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.PlainBackend;
import dev.srfistrings.inventory.Datum;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Says what an expression must give, and also where the specs demand nothing, so that neither a generated call nor a
 * shrunken one can accuse an implementation of a permitted choice. For one thread at a time.
 */
public final class Model {
    /** What the specs say of an expression. */
    public enum Demand {
        /** It has this value. */
        VALUE,
        /** It has this value in the model, which made a choice that others may make otherwise. */
        OPEN,
        /** It signals an error. */
        SIGNAL,
        /** "It is an error". */
        ERRONEOUS
    }

    /** The demand, with the model's value as plain data, or the reason for an error. */
    public record Answer(Demand demand, Object datum) {}

    private static final Map<String, Function<Args, Object>> DEFINITIONS = Definitions.all();
    private static final Map<Edition, Map<String, Function<Args, Object>>> MEANINGS = new ConcurrentHashMap<>();
    private static final Set<String> ALWAYS_MUTABLE = Set.of("make-string", "string-copy", "textual->string");

    /** In neither R7RS nor SRFI 13, so {@code (srfi 140 mstrings)} has no variant of them. */
    private static final Set<String> ALWAYS_ISTRINGS = Set.of(
            "string-repeat",
            "string-remove",
            "string-split",
            "string-map-index",
            "utf16->string",
            "utf16be->string",
            "utf16le->string");

    private static final int FEW_LITERALS = 4;

    private final Edition edition;
    private final Map<String, Datum.Callable> library = new HashMap<>();
    private final Evaluator evaluator;
    private Set<Object> literals = Set.of();
    private boolean choseFreely;

    public Model(Edition edition) {
        this.edition = edition;

        MEANINGS.computeIfAbsent(edition, Model::meanings).forEach((name, meaning) -> {
            boolean mutable = givesMutableStrings(edition, name);
            library.put(name, values -> withStrings(meaning.apply(new Args(this, edition, values)), mutable));
        });
        evaluator = new Evaluator(BaseStrings.addTo(library, PlainBackend.INSTANCE), this::literal);
    }

    /** Returns the model's procedures, which take any backend's strings. */
    public static Map<String, Datum.Callable> proceduresOf(Edition edition) {
        return new Model(edition).library;
    }

    private static Map<String, Function<Args, Object>> meanings(Edition edition) {
        Map<String, String> commonNames = new HashMap<>();
        edition.spellings().forEach((common, own) -> commonNames.put(own, common));
        Map<String, Function<Args, Object>> meanings = new HashMap<>();
        edition.library().entries().forEach(entry -> {
            String name = entry.identifier();
            Function<Args, Object> meaning = DEFINITIONS.getOrDefault(
                    edition.library().name() + "/" + name, DEFINITIONS.get(commonNames.getOrDefault(name, name)));
            if (meaning == null) {
                throw new IllegalStateException("the model lacks " + name);
            }
            meanings.put(name, meaning);
        });
        return meanings;
    }

    /** Returns whether the strings that a procedure returns are mutable ones. */
    public static boolean givesMutableStrings(Edition edition, String name) {
        return edition == Edition.SRFI_140_MSTRINGS
                ? !ALWAYS_ISTRINGS.contains(name)
                : !edition.hasTexts() || ALWAYS_MUTABLE.contains(name);
    }

    public Edition edition() {
        return edition;
    }

    public Answer answer(Object expression) {
        return answer(expression, evaluator);
    }

    /** Evaluates an expression, and shows {@code watcher} each call of the library before it is made. */
    void trace(Object expression, BiConsumer<String, Object[]> watcher) {
        Map<String, Datum.Callable> watched = new HashMap<>();
        library.forEach((name, procedure) -> watched.put(name, values -> {
            watcher.accept(name, values);
            return procedure.call(values);
        }));
        answer(expression, new Evaluator(BaseStrings.addTo(watched, PlainBackend.INSTANCE), this::literal));
    }

    private Answer answer(Object expression, Evaluator evaluator) {
        choseFreely = false;
        literals = Collections.newSetFromMap(new IdentityHashMap<>(FEW_LITERALS));
        try {
            Object datum = Data.observe(evaluator.evaluate(expression));
            return new Answer(choseFreely ? Demand.OPEN : Demand.VALUE, datum);
        } catch (Raise signalled) {
            return new Answer(Demand.SIGNAL, Str.of(String.valueOf(signalled.getMessage())));
        } catch (Erroneous | IndexOutOfBoundsException erroneous) {
            return new Answer(Demand.ERRONEOUS, Str.of(String.valueOf(erroneous.getMessage())));
        }
    }

    void noteFreeChoice() {
        choseFreely = true;
    }

    boolean isLiteral(Object value) {
        return literals.contains(value);
    }

    private Textual literal(Str chars) {
        Textual literal = string(chars.toArray(), !edition.isSrfi140());
        literals.add(literal);
        return literal;
    }

    private static Object withStrings(Object result, boolean mutable) {
        if (result instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof int[]) {
            return Arrays.asList(
                    list.stream().map(chars -> string((int[]) chars, mutable)).toArray());
        }
        return result instanceof int[] chars ? string(chars, mutable) : result;
    }

    private static Textual string(int[] chars, boolean mutable) {
        return mutable ? PlainBackend.mutable(chars) : PlainBackend.text(chars);
    }
}
