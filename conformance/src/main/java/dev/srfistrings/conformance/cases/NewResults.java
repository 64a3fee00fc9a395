package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Equal calls give results that share nothing: a change to one shows neither in another nor in the next. */
public final class NewResults {
    private static final String LAST_PAIR = "(list-tail earlier (- (length earlier) 1))";

    /** What a procedure returns, with the ways to change it, which is called {@code earlier}. */
    public enum Kind {
        STRING("(string-copy \"ab\")", "(string-set! earlier 0 #\\!)", "(string-fill! earlier #\\!)"),
        STRINGS(
                "(list (string-copy \"ab\"))",
                "(string-fill! (car earlier) #\\!)",
                "(for-each (lambda (x) (if (< 0 (string-length x)) (string-set! x 0 #\\!) #f)) earlier)"),
        LIST("(list #\\a)", "(set-car! earlier #\\!)", "(set-car! " + LAST_PAIR + " #\\!)"),
        LIST_OF_TEXTS("(list \"a\")", "(set-car! earlier \"!\")", "(set-car! " + LAST_PAIR + " \"!\")"),
        VECTOR("(list->vector (list #\\a))", "(vector-set! earlier 0 #\\!)"),
        BYTES("(bytevector-copy #u8(1))", "(bytevector-u8-set! earlier 0 33)"),
        /** It cannot be changed, but has to be a new object all the same. */
        COPY("#f");

        private final String sample;

        @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
        private final List<String> changes;

        Kind(String sample, String... changes) {
            this.sample = sample;
            this.changes = List.of(changes);
        }
    }

    private record Spoiling(Object sample, Object change, boolean mayRefuse) implements Staging {
        Object attempt() {
            return mayRefuse ? form("guard", form("e", form(true, false)), change) : change;
        }

        @Override
        public Call applyTo(Call sketch) {
            return sketch.within(form(
                    "let*",
                    List.of(form("earlier", "CALL"), form("later", "CALL")),
                    attempt(),
                    form("list", "later", "CALL")));
        }

        @Override
        public List<Object> premises(Call sketch) {
            return List.of(
                    sketch.bare().expression(), form("let", List.of(form("earlier", sample)), change, "earlier"));
        }

        @Override
        public boolean suits(Claim claim, Call sketch) {
            return isFilled(claim, sketch);
        }
    }

    /** The second call is for a tail of the same range, and so could be given a part of the first result. */
    private record Overlapping(Spoiling spoiling) implements Staging {
        @Override
        public Call applyTo(Call sketch) {
            Object later = Data.substitute(sketch.bare().body(), Map.of("start", form("next-start")));
            Map<String, Part> parts = new LinkedHashMap<>(sketch.parts());
            parts.put("next-start", nextStart(sketch));
            Object template =
                    form("let*", List.of(form("earlier", "CALL"), form("later", later)), spoiling.attempt(), "later");
            return Call.of(sketch.signature().withTemplate(template), sketch.argumentCount(), parts);
        }

        private static Part nextStart(Call sketch) {
            Part.Count start =
                    (Part.Count) Objects.requireNonNull(sketch.parts().get("start"));
            return start.withValue(start.value() + 1);
        }

        @Override
        public List<Object> premises(Call sketch) {
            return Data.concat(
                    spoiling.premises(sketch),
                    List.of(sketch.bare().with("start", nextStart(sketch)).expression()));
        }

        @Override
        public boolean suits(Claim claim, Call sketch) {
            return sketch.arguments().contains(Data.symbol("start"))
                    && isFilled(claim, sketch)
                    && isFilled(claim, sketch.with("start", nextStart(sketch)));
        }
    }

    /** This also holds of a result whose contents are the implementation's choice. */
    private record Distinct() implements Staging {
        @Override
        public Call applyTo(Call sketch) {
            return sketch.within(form("eqv?", "CALL", "CALL"));
        }

        @Override
        public boolean isLaw() {
            return true;
        }

        @Override
        public boolean suits(Claim claim, Call sketch) {
            return isFilled(claim, sketch);
        }
    }

    /** An empty result may be shared. */
    private static boolean isFilled(Claim claim, Call sketch) {
        Model.Answer answer = claim.answer(sketch.bare().expression());
        return answer.demand() != Model.Demand.SIGNAL && Features.weight(answer.datum()) > 0;
    }

    private NewResults() {}

    /** If {@code mayRefuse}, the spec lets the result be immutable, and then it may as well be shared. */
    public static Stream<Case> cases(Claim claim, Kind kind, boolean mayRefuse) {
        List<Dressing> dressings = new ArrayList<>();
        List<Spoiling> spoilings = kind.changes.stream()
                .map(change -> new Spoiling(Parser.parse(kind.sample), Parser.parse(change), mayRefuse))
                .toList();
        dressings.addAll(spoilings);
        // The last change of each kind reaches the end of the result.
        spoilings.stream()
                .reduce((earlier, later) -> later)
                .map(Overlapping::new)
                .ifPresent(dressings::add);
        if (!mayRefuse) {
            dressings.add(new Distinct());
        }
        return claim.variedCalls()
                .flatMap(sketch -> dressings.stream().map(dressing -> new Case(claim, sketch, dressing)));
    }
}
