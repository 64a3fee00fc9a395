package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A call, and what the model makes of it once that is asked. */
final class Probe {
    private final Claim claim;
    private final Call call;
    private final Supplier<Call> observed;
    private final Map<Stretch.Flaw, Boolean> flaws = new ConcurrentHashMap<>();
    private volatile Model.@Nullable Answer answer;

    /** A law gives the same for every call, so only the call itself shows what matters. */
    Probe(Claim claim, Call call) {
        this.claim = claim;
        this.call = call;
        this.observed = () -> claim.isLaw() ? call.bare() : call;
    }

    private Probe(Claim claim, Call call, Supplier<Call> observed) {
        this.claim = claim;
        this.call = call;
        this.observed = observed;
    }

    /** Returns the probe of what {@code staging} makes of this call. */
    Probe staged(UnaryOperator<Call> staging) {
        return new Probe(claim, call, () -> staging.apply(observed.get()));
    }

    Claim claim() {
        return claim;
    }

    Call call() {
        return call;
    }

    Object datum() {
        return answer().datum();
    }

    boolean isDemanded() {
        return switch (answer().demand()) {
            case VALUE, SIGNAL -> true;
            case OPEN -> claim.isLaw();
            case ERRONEOUS -> false;
        };
    }

    /** Returns whether both calls have a right answer, and not the same one. */
    boolean differsFrom(Call changed) {
        Probe other = new Probe(claim, changed);
        return isDemanded() && other.isDemanded() && !datum().equals(other.datum());
    }

    boolean feelsFlaw(Stretch.Flaw flaw) {
        return flaws.computeIfAbsent(flaw, key -> isDemanded() && differsFrom(flaw.applyTo(call)));
    }

    /** As {@link #differsFrom}, but for more than the characters that the two answers carry. */
    boolean differsInShapeFrom(Probe other) {
        return isDemanded() && other.isDemanded() && !shape(datum()).equals(shape(other.datum()));
    }

    private static Object shape(Object datum) {
        if (datum instanceof List<?> list) {
            return list.stream().map(Probe::shape).toList();
        }
        boolean carries = datum instanceof Str
                || datum instanceof Datum.Char
                || datum instanceof Datum.Vector
                || datum instanceof Data.Bytes;
        return carries ? List.of(Features.weight(datum)) : datum;
    }

    /** Returns a trait that is shown if the change that {@code changed} makes to the call changes its answer. */
    Cover.Trait feels(Supplier<Call> changed, Object... key) {
        return Cover.Trait.shownIf(feeling(changed), key);
    }

    /** Returns the test of {@link #feels}, for several traits to share. */
    BooleanSupplier feeling(Supplier<Call> changed) {
        return Cover.once(() -> isDemanded() && differsFrom(changed.get()));
    }

    Cover.Trait has(Object... key) {
        return Cover.Trait.shownIf(this::isDemanded, key);
    }

    private Model.Answer answer() {
        Model.Answer known = answer;
        if (known == null) {
            known = claim.answer(observed.get().expression());
            answer = known;
        }
        return known;
    }
}
