package dev.srfistrings.scheme.internal.syntax;

import dev.srfistrings.scheme.internal.eval.Storage;
import dev.srfistrings.scheme.internal.eval.Term;
import dev.srfistrings.scheme.internal.eval.Variable;
import gnu.lists.LList;
import gnu.lists.Pair;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Expands definitions and expressions that share a scope: first it finds every name, and then it does the rest. */
final class Body {
    private final Scope scope;
    private final Set<Variable> variables = new LinkedHashSet<>();
    private final List<Supplier<Term>> steps = new ArrayList<>();

    private Body(Scope scope) {
        this.scope = scope;
    }

    static Term expand(List<Object> forms, Scope scope, int line) {
        Body body = new Body(scope);
        for (Object form : forms) {
            body.scan(form, line);
        }
        List<Term> terms = new ArrayList<>();
        for (Supplier<Term> step : body.steps) {
            terms.add(step.get());
        }
        return terms.size() == 1 && body.variables.isEmpty()
                ? terms.get(0)
                : new Term.Block(List.copyOf(body.variables), terms);
    }

    private void scan(Object form, int outerLine) {
        int line = Forms.lineOf(form, outerLine);
        try {
            if (!(form instanceof Pair pair && scanSyntax(pair, line))) {
                steps.add(() -> Expander.expand(form, scope, line));
            }
        } catch (Malformed malformed) {
            throw malformed.at(line);
        }
    }

    /** Returns false for an expression. */
    private boolean scanSyntax(Pair form, int line) {
        Syntax syntax = scope.syntaxOf(form.getCar());
        if (syntax instanceof Syntax.Macro macro) {
            scan(macro.rewrite(form, scope, line), line);
        } else if (syntax instanceof Syntax.Declaration declaration && scope instanceof TopLevel topLevel) {
            declaration.declare(Expander.operands(form, 0, Integer.MAX_VALUE), topLevel, line);
        } else if (syntax == Syntax.Core.BEGIN) {
            Expander.operands(form, 0, Integer.MAX_VALUE).forEach(inner -> scan(inner, line));
        } else if (syntax == Syntax.Core.DEFINE) {
            define(form, line);
        } else if (syntax == Syntax.Core.DEFINE_SYNTAX) {
            List<Object> parts = Expander.operands(form, 2, 2);
            scope.bindings.put(Expander.identifier(parts.get(0)), Expander.transformer(parts.get(1), scope, line));
            if (scope instanceof TopLevel topLevel) {
                topLevel.noteDefinition(parts.get(0));
            }
        } else {
            return false;
        }
        return true;
    }

    private void define(Pair form, int line) {
        List<Object> parts = Expander.operands(form, 2, Integer.MAX_VALUE);
        if (parts.get(0) instanceof Pair header) {
            Object body = LList.makeList(parts.subList(1, parts.size()));
            define(header.getCar(), new Pair(Syntax.Core.LAMBDA, new Pair(header.getCdr(), body)), line);
        } else {
            define(parts.get(0), Expander.operands(form, 2, 2).get(1), line);
        }
    }

    private void define(Object name, Object value, int line) {
        Storage storage = scope.define(Expander.identifier(name));
        storage.expectAssignment();
        Variable local = storage instanceof Variable variable ? variable : null;
        if (local != null) {
            variables.add(local);
        }
        steps.add(() -> {
            Term term = Expander.expand(value, scope, line);
            if (term instanceof Term.Lambda lambda) {
                term = new Term.Lambda(name.toString(), local, lambda.parameters(), lambda.hasRest(), lambda.body());
            }
            return new Term.Assignment(storage, term, true);
        });
    }
}
