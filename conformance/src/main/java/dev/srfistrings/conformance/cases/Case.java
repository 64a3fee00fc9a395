package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Shrinker;
import java.util.stream.Stream;

/** One sketch of a claim, in one dressing. */
public record Case(Claim claim, Call sketch, Dressing dressing) {
    public Call call() {
        return dressing.applyTo(sketch);
    }

    public Case in(Dressing other) {
        return new Case(claim, sketch, other);
    }

    /** Returns simpler cases, the boldest step first. */
    public Stream<Case> simpler() {
        return Stream.concat(
                dressing.simpler(sketch).map(this::in),
                Shrinker.simpler(sketch).map(smaller -> new Case(claim, smaller, dressing)));
    }
}
