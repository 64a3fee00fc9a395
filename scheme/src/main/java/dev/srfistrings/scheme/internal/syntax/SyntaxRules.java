package dev.srfistrings.scheme.internal.syntax;

import gnu.lists.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A macro of {@code syntax-rules}. */
final class SyntaxRules implements Syntax.Macro {
    private record Rule(MacroPattern pattern, Template template) {}

    private final Scope definition;
    private final @Nullable Object ownEllipsis;
    private final List<Object> literals;
    private final List<Rule> rules = new ArrayList<>();

    SyntaxRules(List<Object> operands, Scope definition) {
        this.definition = definition;
        ownEllipsis = Forms.isIdentifier(operands.get(0)) && operands.size() > 1 ? operands.get(0) : null;
        int literalsIndex = ownEllipsis == null ? 0 : 1;
        if (!Forms.isList(operands.get(literalsIndex))) {
            throw new Malformed("syntax-rules needs a list of literals");
        }
        literals = Forms.items(operands.get(literalsIndex));
        for (Object rule : operands.subList(literalsIndex + 1, operands.size())) {
            List<Object> parts = Forms.items(rule);
            if (parts.size() != 2 || !(parts.get(0) instanceof Pair pattern)) {
                throw new Malformed("expected a pattern and a template, but found", rule);
            }
            Map<Object, Integer> depths = new HashMap<>();
            MacroPattern parsed = MacroPattern.parse(pattern.getCdr(), this, 0, depths);
            rules.add(new Rule(parsed, new Template.Parser(this::isEllipsis, depths).parse(parts.get(1))));
        }
    }

    @Override
    public Object rewrite(Pair form, Scope use, int line) {
        for (Rule rule : rules) {
            Map<Object, Object> matches = new HashMap<>();
            if (rule.pattern().match(form.getCdr(), use, matches)) {
                Map<Object, Object> aliases = new HashMap<>();
                return rule.template()
                        .fill(matches, name -> aliases.computeIfAbsent(name, first -> new Alias(name, definition)));
            }
        }
        throw new Malformed("no matching syntax-rule for " + form.getCar());
    }

    Scope definition() {
        return definition;
    }

    boolean isLiteral(Object form) {
        return Forms.isIdentifier(form) && literals.contains(form);
    }

    boolean isEllipsis(Object form) {
        return Forms.isIdentifier(form)
                && !isLiteral(form)
                && (ownEllipsis == null ? definition.syntaxOf(form) == Syntax.Core.ELLIPSIS : ownEllipsis.equals(form));
    }
}
