package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Signature;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Callbacks that raise, and ones that call the same procedure again. */
public final class Callbacks {
    private static final Datum.Symbol CONDITION = symbol("oops");
    private static final Object RAISE = form("raise", form("quote", CONDITION));

    private static final int NESTING_SKETCHES = 24;

    /** A character, an index and a list of seeds that a callback meets after it has answered for others. */
    private static final List<Object> TRIGGERS = List.of(new Datum.Char(Sketches.MARK), 1, form("quote", List.of()));

    /** The callback raises at once, or if there is a trigger, when that is its first argument. */
    private record Raising(int slot, @Nullable Object trigger, boolean callsAgain) implements Staging {
        Raising(int slot, @Nullable Object trigger) {
            this(slot, trigger, true);
        }

        @Override
        public Stream<Dressing> simpler(Call sketch) {
            return Stream.<Dressing>of(new Raising(slot, null, false), new Raising(slot, trigger, false))
                    .filter(other -> !other.equals(this) && (callsAgain || trigger != null));
        }

        @Override
        public Call applyTo(Call sketch) {
            Object attempt = attempt(sketch);
            // How far a mutator got is its own affair.
            return sketch.within(
                    !callsAgain || sketch.signature().procedure().endsWith("!")
                            ? attempt
                            : Staging.inOrder(attempt, sketch.body()));
        }

        private Object attempt(Call sketch) {
            Object body = trigger == null
                    ? RAISE
                    : form("if", form("equal?", form("car", "all"), trigger), RAISE, passOn(sketch, slot));
            return form(
                    "guard", form("e", form(true, "e")), withCallback(sketch, slot, body), form("quote", "returned"));
        }

        /** If the model never gets to the raise, an implementation that calls back in another order still might. */
        @Override
        public boolean suits(Claim claim, Call sketch) {
            return isCallback(sketch, slot)
                    && claim.answer(sketch.within(attempt(sketch)).expression())
                            .datum()
                            .equals(CONDITION);
        }

        @Override
        public List<Object> premises(Call sketch) {
            return List.of(sketch.expression(), form("guard", form("e", form(true, "e")), RAISE));
        }
    }

    /** A handler that lets a symbol through may still take an error object for its own. */
    private record Erring(int slot) implements Staging {
        @Override
        public Call applyTo(Call sketch) {
            return sketch.within(form(
                    "guard",
                    form("e", form(true, form("quote", CONDITION))),
                    withCallback(sketch, slot, form("error", Str.of("oops"))),
                    form("quote", "returned")));
        }

        @Override
        public boolean suits(Claim claim, Call sketch) {
            return new Raising(slot, null).suits(claim, sketch);
        }
    }

    private record Nesting(int slot, Object inner) implements Staging {
        @Override
        public Call applyTo(Call sketch) {
            Map<String, Part> parts = new LinkedHashMap<>(sketch.parts());
            parts.put("inner", new Part.Fixed(inner));
            Object template = withCallback(sketch, slot, form("begin", "inner", passOn(sketch, slot)));
            return Call.of(sketch.signature().withTemplate(template), sketch.argumentCount(), parts);
        }

        @Override
        public boolean suits(Claim claim, Call sketch) {
            return isCallback(sketch, slot);
        }

        @Override
        public List<Object> premises(Call sketch) {
            return List.of(sketch.expression(), inner);
        }
    }

    /** The callback makes the same call, on the same objects. */
    private record Repeating(int slot) implements Staging {
        @Override
        public Call applyTo(Call sketch) {
            Call call = Staging.withNamedItems(sketch);
            return call.within(withCallback(call, slot, form("begin", call.body(), passOn(call, slot))));
        }

        @Override
        public boolean suits(Claim claim, Call sketch) {
            return isCallback(sketch, slot)
                    && isCallback(Staging.withNamedItems(sketch), slot)
                    && !sketch.signature().procedure().endsWith("!");
        }
    }

    private Callbacks() {}

    /** Returns whether a call of this signature can have a callback. */
    public static boolean areTakenBy(Signature signature) {
        return signature.arguments().stream().anyMatch(Features::mayBeCallback);
    }

    public static Stream<Case> raising(Claim claim) {
        Stream<Case> candidates = claim.sketches().stream()
                .map(Probe::call)
                .flatMap(sketch -> slots(sketch).boxed().flatMap(slot -> {
                    // Which pairs of characters a search compares is its own choice.
                    boolean isEquality = sketch.arguments().get(slot).equals(symbol("char=?"));
                    Stream<Raising> later =
                            isEquality ? Stream.of() : TRIGGERS.stream().map(trigger -> new Raising(slot, trigger));
                    return Stream.<Dressing>concat(Stream.of(new Raising(slot, null), new Erring(slot)), later)
                            .map(dressing -> new Case(claim, sketch, dressing));
                }));
        return Cover.of(candidates, found -> {
                    Call sketch = found.sketch();
                    BooleanSupplier raises = Cover.once(() -> found.dressing().suits(claim, sketch));
                    List<Cover.Trait> traits = new ArrayList<>(
                            List.of(Cover.Trait.shownIf(raises, found.dressing(), sketch.argumentCount())));
                    Range.allOf(sketch).stream()
                            .limit(1)
                            .filter(range -> range.length() > 0)
                            .forEach(range -> traits.add(Cover.Trait.shownIf(
                                    raises,
                                    found.dressing(),
                                    Features.isText(sketch, range.string()),
                                    range.at(range.start()) == Sketches.MARK,
                                    range.at(range.end() - 1) == Sketches.MARK)));
                    return traits;
                })
                .stream();
    }

    /** The inner call is another sketch, with other letters, so that whatever it leaves behind shows. */
    public static Stream<Case> nesting(Claim claim) {
        Respelling otherLetters = Respelling.of(Str.of('q'), Str.of('r'));
        List<Call> sketches = claim.sketches().stream()
                .filter(probe -> slots(probe.call()).findAny().isPresent())
                .map(Probe::call)
                .filter(sketch -> claim.answer(sketch.expression()).demand() == Model.Demand.VALUE)
                .limit(NESTING_SKETCHES)
                .toList();
        return IntStream.range(0, sketches.size()).boxed().flatMap(number -> {
            Call sketch = sketches.get(number);
            Object inner = otherLetters
                    .applyTo(sketches.get((number + 1) % sketches.size()))
                    .expression();
            return slots(sketch)
                    .boxed()
                    .flatMap(slot -> Stream.of(new Nesting(slot, inner), new Repeating(slot))
                            .limit(1 + number % 2))
                    .map(dressing -> new Case(claim, sketch, dressing));
        });
    }

    private static IntStream slots(Call sketch) {
        return IntStream.range(0, sketch.argumentCount()).filter(slot -> isCallback(sketch, slot));
    }

    private static boolean isCallback(Call sketch, int slot) {
        return slot < sketch.argumentCount()
                && Features.isCallback(sketch, sketch.arguments().get(slot));
    }

    private static Object passOn(Call sketch, int slot) {
        return form("apply", sketch.arguments().get(slot), "all");
    }

    /** Returns the template around the call, with a callback that has this body and calls its arguments "all". */
    private static Object withCallback(Call sketch, int slot, Object body) {
        List<Object> arguments = new ArrayList<>(sketch.arguments());
        arguments.set(slot, form("lambda", "all", body));
        return sketch.signature().withArguments(arguments).expand(arguments.size());
    }
}
