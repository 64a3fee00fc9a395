package dev.srfistrings.scheme.internal.syntax;

import dev.srfistrings.api.Textual;
import gnu.kawa.functions.IsEqv;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The left side of a rule. */
interface MacroPattern {
    /** What a variable under an ellipsis has matched. */
    record Repeats(List<Object> matches) {}

    /** Puts a form or {@link Repeats} into {@code matches} for each variable. */
    boolean match(Object form, Scope use, Map<Object, Object> matches);

    /** Puts into {@code depths} how many ellipses each variable is under. */
    static MacroPattern parse(Object pattern, SyntaxRules macro, int depth, Map<Object, Integer> depths) {
        if (macro.isLiteral(pattern)) {
            return (form, use, matches) -> Forms.isIdentifier(form)
                    && Scope.isSameBinding(use.resolve(form), macro.definition().resolve(pattern));
        }
        if (macro.isEllipsis(pattern)) {
            throw new Malformed("an ellipsis is out of place in a pattern");
        }
        if (macro.definition().syntaxOf(pattern) == Syntax.Core.UNDERSCORE) {
            return (form, use, matches) -> true;
        }
        if (Forms.isIdentifier(pattern)) {
            if (depths.put(pattern, depth) != null) {
                throw new Malformed(pattern + " stands twice in a pattern");
            }
            return (form, use, matches) -> matches.put(pattern, form) == null;
        }
        if (pattern instanceof Pair pair) {
            return parsePair(pair, macro, depth, depths);
        }
        if (pattern instanceof FVector<?> vector) {
            MacroPattern items = parse(LList.makeList(vector), macro, depth, depths);
            return (form, use, matches) ->
                    form instanceof FVector<?> given && items.match(LList.makeList(given), use, matches);
        }
        if (pattern instanceof Textual string) {
            return (form, use, matches) -> form instanceof Textual given && Textual.compare(string, given) == 0;
        }
        return (form, use, matches) -> IsEqv.apply(pattern, form);
    }

    private static MacroPattern parsePair(Pair pattern, SyntaxRules macro, int depth, Map<Object, Integer> depths) {
        if (!(pattern.getCdr() instanceof Pair next && macro.isEllipsis(next.getCar()))) {
            MacroPattern head = parse(pattern.getCar(), macro, depth, depths);
            MacroPattern tail = parse(pattern.getCdr(), macro, depth, depths);
            return (form, use, matches) -> form instanceof Pair given
                    && head.match(given.getCar(), use, matches)
                    && tail.match(given.getCdr(), use, matches);
        }
        Set<Object> earlier = Set.copyOf(depths.keySet());
        MacroPattern each = parse(pattern.getCar(), macro, depth + 1, depths);
        List<Object> variables = new ArrayList<>(depths.keySet());
        variables.removeAll(earlier);
        List<Object> following = Forms.Spine.of(next.getCdr()).items();
        if (following.stream().anyMatch(macro::isEllipsis)) {
            throw new Malformed("a list in a pattern has two ellipses");
        }
        return new Repeated(each, variables, following.size(), parse(next.getCdr(), macro, depth, depths));
    }

    /** Takes all the items but those that {@code rest} needs. */
    record Repeated(MacroPattern each, List<Object> variables, int restCount, MacroPattern rest)
            implements MacroPattern {
        @Override
        public boolean match(Object form, Scope use, Map<Object, Object> matches) {
            List<Map<Object, Object>> rounds = new ArrayList<>();
            Object remaining = form;
            for (int count = Forms.Spine.of(form).items().size() - restCount; count > 0; count--) {
                Map<Object, Object> round = new HashMap<>();
                Pair pair = (Pair) remaining;
                if (!each.match(pair.getCar(), use, round)) {
                    return false;
                }
                rounds.add(round);
                remaining = pair.getCdr();
            }
            for (Object variable : variables) {
                List<Object> all = new ArrayList<>();
                for (Map<Object, Object> round : rounds) {
                    all.add(Objects.requireNonNull(round.get(variable)));
                }
                matches.put(variable, new Repeats(all));
            }
            return rest.match(remaining, use, matches);
        }
    }
}
