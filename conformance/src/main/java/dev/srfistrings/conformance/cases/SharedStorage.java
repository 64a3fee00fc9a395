package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.scheme.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * After a call, either its strings or its result are changed, and the other side is looked at.
 *
 * @param mayRefuse whether the spec lets the result be immutable
 */
public record SharedStorage(boolean spoilsArguments, boolean givesList, boolean mayRefuse, Object spoiler)
        implements Staging {
    /** A write of one character and a write of all take different paths, and either may hide shared storage. */
    public static final List<Object> SPOILERS = Parser.parseAll("""
            (lambda (x) (if (< 0 (string-length x)) (string-fill! x #\\!) #f))
            (lambda (x) (if (< 0 (string-length x)) (string-set! x (quotient (string-length x) 2) #\\!) #f))""");

    public static Stream<Case> cases(Claim claim, boolean spoilsArguments, boolean givesList, boolean mayRefuse) {
        return claim.variedCalls()
                .flatMap(sketch -> SPOILERS.stream()
                        .map(spoiler -> new Case(
                                claim,
                                sketch.bare(),
                                new SharedStorage(spoilsArguments, givesList, mayRefuse, spoiler))));
    }

    /** Returns the template, given an expression for the list of the call's strings. */
    public Object around(Object strings) {
        Object results = givesList ? symbol("result") : form("list", "result");
        Object change = form("for-each", spoiler, spoilsArguments ? strings : results);
        return form(
                "let",
                List.of(form("result", "CALL")),
                mayRefuse ? form("guard", form("e", form(true, false)), change) : change,
                spoilsArguments ? symbol("result") : strings);
    }

    @Override
    public Call applyTo(Call sketch) {
        Call call = Staging.withMutableArguments(sketch);
        return call.within(around(stringsOf(call)));
    }

    private static Object stringsOf(Call call) {
        List<Object> strings = new ArrayList<>();
        List<Object> lists = new ArrayList<>();
        for (String variable : Staging.heldArguments(call)) {
            if (variable.equals("strings")) {
                lists.add(symbol(variable));
            } else if (call.parts().get(variable) instanceof Part.Chars chars
                    && chars.holder() == Part.Holder.MUTABLE) {
                strings.add(symbol(variable));
            }
        }
        Object single = concat(form("list"), strings);
        return lists.isEmpty() ? single : strings.isEmpty() ? lists.get(0) : form("append", single, lists.get(0));
    }

    /** The procedures that make the change have to be right as well. */
    @Override
    public List<Object> premises(Call sketch) {
        Call call = Staging.withMutableArguments(sketch);
        Object strings = stringsOf(call);
        return List.of(
                call.expression(),
                call.within(form("begin", form("for-each", spoiler, strings), strings))
                        .expression());
    }

    @Override
    public boolean disturbs() {
        return false;
    }
}
