package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Signature;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one property or law says of a procedure, with the sketches that the model picks for it. */
public final class Claim {
    private static final int PLAIN_SKETCHES = 56;

    private final Signature signature;
    private final boolean isLaw;
    private @Nullable Model model;
    private @Nullable List<Probe> pool;
    private @Nullable CharacterSketches characterSketches;
    private @Nullable SizeSketches sizeSketches;
    private SoftReference<List<Call>> varieties = new SoftReference<>(null);

    public Claim(Signature signature, boolean isLaw) {
        this.signature = signature;
        this.isLaw = isLaw;
    }

    /** Returns the first claim, unless it is a law and another takes fewer arguments. */
    static Claim plainestOf(List<Claim> claims) {
        return !claims.get(0).isLaw
                ? claims.get(0)
                : Collections.min(
                        claims,
                        Comparator.comparing(
                                claim -> claim.signature.arguments().size()));
    }

    public Signature signature() {
        return signature;
    }

    /** Returns whether the template gives the same value whatever choices an implementation makes. */
    public boolean isLaw() {
        return isLaw;
    }

    /** Returns the calls that the claim's own rule makes at every seed. Each sketch that gets a dressing is one. */
    public Stream<Call> plainCalls() {
        return Stream.of(
                        sketches().stream().map(Probe::call),
                        Sketches.aliased(signature),
                        Sketches.overlapping(signature))
                .flatMap(Function.identity());
    }

    /** Returns few calls, of every arity and with results of each length. */
    public Stream<Call> variedCalls() {
        return varieties().stream();
    }

    /** Returns {@link #variedCalls} in characters above U+FFFF. */
    public Stream<Call> astralCalls() {
        return variedCalls().map(Respelling.of(Str.of(0x1F600))::applyTo);
    }

    List<Probe> sketches() {
        return Stream.of(
                        IntStream.range(0, pool().size())
                                .filter(slot -> slot % Math.max(1, pool().size() / PLAIN_SKETCHES) == 0)
                                .mapToObj(pool()::get)
                                .filter(Probe::isDemanded),
                        characterSketches().all(),
                        sizeSketches().all())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** Returns whether the template makes the call once for each character, which is too slow for a long string. */
    boolean loops() {
        Set<String> outside = signature.symbols(signature.arguments().size());
        return Data.symbolsIn(signature.arguments()).stream().anyMatch(Set.of("k", "states")::contains)
                && (outside.contains("do") || outside.contains("string-fold"));
    }

    synchronized List<Probe> pool() {
        if (pool == null) {
            pool = Sketches.of(signature).map(call -> new Probe(this, call)).toList();
        }
        return pool;
    }

    synchronized CharacterSketches characterSketches() {
        if (characterSketches == null) {
            characterSketches = new CharacterSketches(this);
        }
        return characterSketches;
    }

    synchronized SizeSketches sizeSketches() {
        if (sizeSketches == null) {
            sizeSketches = new SizeSketches(this);
        }
        return sizeSketches;
    }

    /** Some of these are long, so they need not outlast their procedure's rules. */
    private synchronized List<Call> varieties() {
        List<Call> known = varieties.get();
        if (known == null) {
            known = Varieties.of(this).toList();
            varieties = new SoftReference<>(known);
        }
        return known;
    }

    synchronized Model.Answer answer(Object expression) {
        if (model == null) {
            model = new Model(signature.edition());
        }
        return model.answer(expression);
    }
}
