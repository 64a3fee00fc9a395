package dev.srfistrings.conformance.rules;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Subject;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks whose expected values were worked out from the spec. Where there are two types of string, each check is also
 * made with the other type in place of its literals, if the model says that this leaves its answer alone.
 */
public record Examples(List<Check> checks) implements Trial {
    @Override
    public Optional<Finding> run(Subject subject, long seed, Watch watch) {
        return checks.stream()
                .flatMap(check -> check.run(subject, watch).stream())
                .findFirst()
                .or(() -> checks.stream()
                        .flatMap(check -> withOtherType(check, subject, watch).stream())
                        .findFirst());
    }

    private static Optional<Finding> withOtherType(Check check, Subject subject, Watch watch) {
        // A loop is there to build something huge, and its literals are only the seed.
        if (!check.edition().hasTexts() || Data.symbolsIn(check.expression()).contains("do")) {
            return Optional.empty();
        }
        String converter = check.edition().isSrfi140() ? "string-copy" : "string->text";
        List<Object> conversions = new ArrayList<>();
        Object converted = convert(check.expression(), converter, conversions);
        if (conversions.isEmpty()) {
            return Optional.empty();
        }
        Model model = new Model(check.edition());
        if (!model.answer(converted).equals(model.answer(check.expression()))) {
            return Optional.empty();
        }
        return new Check(check.edition(), converted, check.accepted())
                .run(subject, watch)
                .filter(finding -> Check.demanded(model, concat(form("list"), conversions), false)
                        .flatMap(premise -> premise.run(subject, watch))
                        .isEmpty());
    }

    private static Object convert(Object datum, String converter, List<Object> conversions) {
        if (datum instanceof Str) {
            Object conversion = form(converter, datum);
            conversions.add(conversion);
            return conversion;
        }
        if (!(datum instanceof List<?> list) || list.isEmpty() || list.get(0).equals(symbol("error"))) {
            return datum;
        }
        if (!list.get(0).equals(symbol("quote"))) {
            return list.stream()
                    .map(item -> convert(item, converter, conversions))
                    .toList();
        }
        return list.get(1) instanceof List<?> items
                        && !items.isEmpty()
                        && items.stream().allMatch(item -> item instanceof Str || item instanceof Datum.Char)
                ? convert(concat(form("list"), items), converter, conversions)
                : datum;
    }
}
