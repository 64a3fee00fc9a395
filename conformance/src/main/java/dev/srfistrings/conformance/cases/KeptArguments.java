package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.generate.Call;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** After a call, each argument is as it was, but for what a mutator has to change. */
public final class KeptArguments implements Staging {
    private static final KeptArguments INSTANCE = new KeptArguments();

    private KeptArguments() {}

    public static Stream<Case> cases(Claim claim, Reach reach) {
        return Stream.of(
                        claim.variedCalls(),
                        claim.characterSketches().thorough.stream().map(Probe::call),
                        Mixtures.longCalls(claim, reach))
                .flatMap(Function.identity())
                .map(sketch -> new Case(claim, sketch, INSTANCE));
    }

    @Override
    public Call applyTo(Call sketch) {
        Call call = Staging.withMutableArguments(sketch);
        return call.within(form("begin", call.signature().template(), arguments(call)));
    }

    private static Object arguments(Call call) {
        List<String> held = Staging.heldArguments(call);
        return held.size() == 1 ? symbol(held.get(0)) : concat(form("list"), form(held.toArray()));
    }

    @Override
    public List<Object> premises(Call sketch) {
        Call call = Staging.withMutableArguments(sketch);
        return List.of(call.expression(), call.within(arguments(call)).expression());
    }

    @Override
    public boolean suits(Claim claim, Call sketch) {
        return !Staging.heldArguments(Staging.withNamedItems(sketch)).isEmpty();
    }
}
