package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Evaluator;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Host;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A Java backend, reached through the inventory. */
public final class JavaSubject implements Subject {
    private final Backend backend;
    private final List<Backend> others;
    private final Map<Edition, Map<String, Datum.Callable>> bindings = new ConcurrentHashMap<>();

    /** {@code others} are the backends whose strings this one must accept, beside the kit's own. */
    public JavaSubject(Backend backend, List<Backend> others) {
        this.backend = backend;
        this.others = others;
    }

    @Override
    public Outcome evaluate(Edition edition, Object expression) {
        return evaluate(
                edition,
                expression,
                library -> new Evaluator(library, chars -> BaseStrings.literal(edition, backend, chars)));
    }

    private Outcome evaluate(
            Edition edition, Object expression, Function<Map<String, Datum.Callable>, Evaluator> evaluator) {
        Map<String, Datum.Callable> library;
        try {
            library = bindings.computeIfAbsent(
                    edition, key -> BaseStrings.addTo(key.library().bind(backend, Host.NEUTRAL), backend));
        } catch (UnsupportedOperationException missing) {
            return new Outcome.Unsupported(String.valueOf(missing.getMessage()));
        } catch (RuntimeException | Error failure) {
            return new Outcome.Broken(failure.toString());
        }
        boolean returned = false;
        try {
            Object value = evaluator.apply(library).evaluate(expression);
            returned = true;
            return new Outcome.Value(Data.observe(value));
        } catch (Evaluator.UnboundName missing) {
            return new Outcome.Unsupported(String.valueOf(missing.getMessage()));
        } catch (RuntimeException raised) {
            return returned
                    ? new Outcome.Broken("a result that cannot be read: " + raised)
                    : new Outcome.Raised(raised.toString());
        } catch (Throwable failure) {
            return new Outcome.Broken(failure.toString());
        }
    }

    @Override
    public List<Subject> withForeignStrings() {
        List<Backend> guests = new ArrayList<>(others);
        guests.add(0, PlainBackend.INSTANCE);
        List<Subject> variants = new ArrayList<>();
        for (Backend guest : guests) {
            for (Turn turn : Turn.values()) {
                variants.add(new Mixed(guest, turn));
            }
        }
        return variants;
    }

    /** Which of an expression's literals are foreign. */
    private enum Turn {
        ALL("every string literal"),
        FIRST("the first string literal"),
        LATER("every string literal but the first");

        final String phrase;

        Turn(String phrase) {
            this.phrase = phrase;
        }

        boolean includes(int literalNumber) {
            return this == ALL || (this == FIRST) == (literalNumber == 0);
        }
    }

    private final class Mixed implements Subject {
        private final Backend guest;
        private final Turn turn;

        Mixed(Backend guest, Turn turn) {
            this.guest = guest;
            this.turn = turn;
        }

        @Override
        public Outcome evaluate(Edition edition, Object expression) {
            Set<Object> foreign = Collections.newSetFromMap(new IdentityHashMap<>());
            int[] literalCount = {0};
            Function<Str, Textual> literals = chars -> {
                if (!turn.includes(literalCount[0]++)) {
                    return BaseStrings.literal(edition, backend, chars);
                }
                Textual literal = soundLiteral(edition, chars);
                foreign.add(literal);
                return literal;
            };
            return JavaSubject.this.evaluate(edition, expression, own -> {
                Map<String, Datum.Callable> library = new HashMap<>(own);
                keepForeign(library, "string-copy", foreign, guest::mutable);
                keepForeign(library, "string->text", foreign, string -> ((MutableText) string).toText());
                return new Evaluator(library, literals);
            });
        }

        /** A guest that cannot hold these characters must not get its host accused. */
        private Textual soundLiteral(Edition edition, Str chars) {
            Textual plain = BaseStrings.literal(edition, PlainBackend.INSTANCE, chars);
            try {
                Textual literal = BaseStrings.literal(edition, guest, chars);
                return Data.observe(literal).equals(chars) ? literal : plain;
            } catch (RuntimeException | AssertionError unsound) {
                return plain;
            }
        }

        /** Checks get their mutable strings and their texts by converting a literal, so those stay foreign too. */
        private void keepForeign(
                Map<String, Datum.Callable> library, String name, Set<Object> foreign, UnaryOperator<Textual> convert) {
            library.computeIfPresent(
                    name,
                    (key, own) -> args -> args.length == 1 && foreign.contains(args[0])
                            ? convert.apply((Textual) args[0])
                            : own.call(args));
        }

        @Override
        public String circumstances() {
            String owner = guest == PlainBackend.INSTANCE ? "the kit's own Textual" : "the backend " + guest.name();
            return turn.phrase + ", and any whole copy of one, comes from " + owner;
        }
    }
}
