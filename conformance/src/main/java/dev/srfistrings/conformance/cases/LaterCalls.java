package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A call, then one that differs in a single argument and shares the others, and then the first again. No result may
 * depend on an earlier call, or be changed by a later one.
 */
public record LaterCalls(String variable, Part other, boolean isLaw) implements Staging {
    private static final String SUFFIX = "-again";
    private static final int SKETCH_COUNT = 50;

    private record Candidate(Probe sketch, LaterCalls dressing) {}

    public static Stream<Case> cases(Claim claim) {
        List<Probe> sketches = claim.sketches();
        Stream<Candidate> candidates = IntStream.range(0, Math.min(SKETCH_COUNT, sketches.size()))
                .boxed()
                .flatMap(slot -> {
                    Probe sketch = sketches.get(slot);
                    Call next = sketches.get((slot + 1) % sketches.size()).call();
                    return sketch.call().parts().entrySet().stream()
                            .flatMap(part -> others(
                                            part.getValue(), next.parts().get(part.getKey()))
                                    .map(other -> new Candidate(
                                            sketch, new LaterCalls(part.getKey(), other, claim.isLaw()))));
                });
        return Cover.of(candidates, LaterCalls::traits).stream()
                .map(candidate -> new Case(claim, candidate.sketch().call(), candidate.dressing()));
    }

    /** The other string has the same length, and at times the same ends, which a careless cache might go by. */
    private static Stream<Part> others(Part part, @Nullable Part ofAnotherSketch) {
        if (part instanceof Part.Count count) {
            return Stream.of(count.withValue(count.value() + 1), count.withValue(count.value() - 1));
        }
        if (part instanceof Part.Chars string) {
            Str chars = string.chars();
            return IntStream.range(0, chars.length())
                    .mapToObj(index -> string.withChars(chars.splice(
                            index,
                            index + 1,
                            Str.of(chars.at(index) == Sketches.MARK ? Sketches.RIVAL : Sketches.MARK))));
        }
        return Stream.ofNullable(ofAnotherSketch);
    }

    private static List<Cover.Trait> traits(Candidate candidate) {
        Probe sketch = candidate.sketch();
        String variable = candidate.dressing().variable;
        Supplier<Call> neighbour = () -> sketch.call().with(variable, candidate.dressing().other);
        return List.of(
                Cover.Trait.shownIf(() -> new Probe(sketch.claim(), neighbour.get()).isDemanded(), variable),
                sketch.feels(neighbour, variable, Features.arity(sketch.call())),
                sketch.feels(
                        neighbour,
                        variable,
                        Features.criterion(sketch.call()),
                        Features.isText(sketch.call(), candidate.dressing().other)));
    }

    @Override
    public boolean suits(Claim claim, Call sketch) {
        return sketch.parts().containsKey(variable);
    }

    @Override
    public Call applyTo(Call sketch) {
        Map<String, Part> parts = new LinkedHashMap<>(sketch.parts());
        Map<String, List<?>> renamed = new HashMap<>();
        parts.put(variable + SUFFIX, other);
        renamed.put(variable, form(variable + SUFFIX));
        // A cursor belongs to its string.
        sketch.parts().forEach((name, part) -> {
            if (part instanceof Part.Count count && variable.equals(count.owner())) {
                parts.put(name + SUFFIX, new Part.Count(count.value(), variable + SUFFIX, count.asCursor()));
                renamed.put(name, form(name + SUFFIX));
            }
        });
        Object neighbour = Data.substitute(sketch.body(), renamed);
        // The other calls of a law would empty a cache if they came in between.
        Object template =
                isLaw ? form("begin", "CALL", neighbour) : Staging.inOrder(sketch.body(), neighbour, sketch.body());
        return Call.of(sketch.signature().withTemplate(template), sketch.argumentCount(), parts);
    }

    /** These come last, since a cache that they filled could hide its own fault. */
    @Override
    public boolean disturbs() {
        return false;
    }

    @Override
    public List<Object> premises(Call sketch) {
        return List.of(sketch.expression(), sketch.with(variable, other).expression());
    }
}
