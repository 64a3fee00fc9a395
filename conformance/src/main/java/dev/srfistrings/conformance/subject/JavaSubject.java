package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Evaluator;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** A Java backend, reached through the inventory. */
public final class JavaSubject implements Subject {

    private record Bound(Map<String, Datum.Callable> procedures, Predicate<String> lacks) {}

    private final Backend backend;
    private final List<Backend> others;
    private final Function<Edition, Bound> bindings;
    private final IndexingProbe indexing;

    /** The procedure of the rule in hand, for which nothing may stand in. */
    private final String judged;

    /**
     * @param others the backends whose strings this one must accept, beside the kit's own
     * @param standIns gives the procedures of a library that are used where the backend lacks its own
     */
    public JavaSubject(Backend backend, List<Backend> others, Function<Edition, Map<String, Datum.Callable>> standIns) {
        this(backend, others, standIns, (edition, procedures) -> procedures);
    }

    /** {@code alteration} gets the procedures of each library, and returns those to judge. */
    public JavaSubject(
            Backend backend,
            List<Backend> others,
            Function<Edition, Map<String, Datum.Callable>> standIns,
            BiFunction<Edition, Map<String, Datum.Callable>, Map<String, Datum.Callable>> alteration) {
        this.backend = backend;
        this.others = others;
        Map<Edition, Bound> bound = new ConcurrentHashMap<>();
        bindings = edition -> bound.computeIfAbsent(edition, absent -> {
            Bindings own = new Bindings(edition, backend, standIns);
            return new Bound(BaseStrings.addTo(alteration.apply(edition, own.procedures()), backend), own::lacks);
        });
        indexing = new IndexingProbe(backend);
        judged = "";
    }

    private JavaSubject(JavaSubject general, String judged) {
        this.backend = general.backend;
        this.others = general.others;
        this.bindings = general.bindings;
        this.indexing = general.indexing;
        this.judged = judged;
    }

    @Override
    public Subject judging(String procedure) {
        return new JavaSubject(this, procedure);
    }

    @Override
    public Outcome evaluate(Edition edition, Object expression) {
        return evaluate(edition, expression, withOwnLiterals(edition), value -> {});
    }

    @Override
    public boolean isJava() {
        return true;
    }

    @Override
    public int mostSize() {
        return indexing.isLinear() ? MOST_SIZE_IF_LINEAR : Integer.MAX_VALUE;
    }

    @Override
    public String whyNotLonger() {
        return "longer strings were not tried, since reading one character of the backend's takes linear time";
    }

    private Function<Map<String, Datum.Callable>, Evaluator> withOwnLiterals(Edition edition) {
        return library -> new Evaluator(library, chars -> BaseStrings.literal(edition, backend, chars));
    }

    @Override
    public Subject withJavaContract() {
        List<Function<Str, Text>> makers = new ArrayList<>();
        makers.add(chars -> backend.text(chars.toString()));
        for (Backend guest : guests()) {
            makers.add(chars -> soundOrPlain(guest, chars, maker -> maker.text(chars.toString())));
        }
        return (edition, expression) -> evaluate(edition, expression, withOwnLiterals(edition), value -> {
            if (value instanceof Textual string) {
                TextContract.check(string, makers);
            }
        });
    }

    @Override
    public Subject withJavaMethods(JavaMethods methods) {
        return (edition, expression) -> evaluate(edition, expression, withOwnLiterals(edition), value -> {
            if (value instanceof Textual string) {
                methods.check(backend, string);
            }
        });
    }

    private List<Backend> guests() {
        List<Backend> guests = new ArrayList<>(others);
        guests.add(0, PlainBackend.INSTANCE);
        return guests;
    }

    /** A guest that cannot make a string of these characters must not get its host accused. */
    private static <T extends Textual> T soundOrPlain(Backend guest, Str chars, Function<Backend, T> make) {
        try {
            T made = make.apply(guest);
            return Data.observe(made).equals(chars) ? made : make.apply(PlainBackend.INSTANCE);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError unsound) {
            return make.apply(PlainBackend.INSTANCE);
        }
    }

    private Outcome evaluate(
            Edition edition,
            Object expression,
            Function<Map<String, Datum.Callable>, Evaluator> evaluator,
            Consumer<Object> audit) {
        Bound library;
        try {
            library = bindings.apply(edition);
        } catch (UnsupportedOperationException missing) {
            return new Outcome.Unsupported(String.valueOf(missing.getMessage()));
        } catch (RuntimeException | Error failure) {
            return new Outcome.Broken(Thrown.describe(failure), Thrown.frames(failure));
        }
        if (library.lacks().test(judged)) {
            return new Outcome.Unsupported(Bindings.lackOf(judged));
        }
        boolean returned = false;
        try {
            Object value = evaluator.apply(library.procedures()).evaluate(expression);
            returned = true;
            Object datum = Data.observe(value);
            audit.accept(value);
            return new Outcome.Value(datum);
        } catch (Evaluator.UnboundName | Bindings.Lacking missing) {
            return new Outcome.Unsupported(String.valueOf(missing.getMessage()));
        } catch (RuntimeException raised) {
            return returned
                    ? new Outcome.Broken(
                            "a result that cannot be read: " + Thrown.describe(raised), Thrown.frames(raised))
                    : new Outcome.Raised(Thrown.describe(raised), Thrown.frames(raised));
        } catch (Throwable failure) {
            return new Outcome.Broken(Thrown.describe(failure), Thrown.frames(failure));
        }
    }

    @Override
    public List<Subject> withForeignStrings() {
        List<Subject> variants = new ArrayList<>();
        for (Backend guest : guests()) {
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
                Textual literal = soundOrPlain(guest, chars, maker -> BaseStrings.literal(edition, maker, chars));
                foreign.add(literal);
                return literal;
            };
            Function<Map<String, Datum.Callable>, Evaluator> evaluator = own -> {
                Map<String, Datum.Callable> library = new HashMap<>(own);
                keepForeign(library, "string-copy", foreign, Backend::mutable);
                keepForeign(library, "string->text", foreign, (maker, text) -> text);
                return new Evaluator(library, literals);
            };
            return JavaSubject.this.evaluate(edition, expression, evaluator, value -> {});
        }

        /** Checks get their mutable strings and their texts by converting a literal, so those stay foreign too. */
        private void keepForeign(
                Map<String, Datum.Callable> library,
                String name,
                Set<Object> foreign,
                BiFunction<Backend, Text, Textual> convert) {
            library.computeIfPresent(
                    name,
                    (key, own) -> args -> args.length == 1 && foreign.contains(args[0])
                            ? converted((Str) Data.observe(args[0]), convert)
                            : own.call(args));
        }

        private Textual converted(Str chars, BiFunction<Backend, Text, Textual> convert) {
            return soundOrPlain(guest, chars, maker -> convert.apply(maker, maker.text(chars.toString())));
        }

        @Override
        public String circumstances(Edition edition) {
            String owner = guest == PlainBackend.INSTANCE ? "the kit's own Textual" : "the backend " + guest.name();
            return turn.phrase + ", and any whole copy of one, comes from " + owner;
        }
    }
}
