package dev.srfistrings.scheme.internal.syntax;

import dev.srfistrings.scheme.internal.eval.Storage;
import dev.srfistrings.scheme.internal.eval.Term;
import dev.srfistrings.scheme.internal.eval.Variable;
import gnu.lists.Pair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands expressions. {@link Body} finds the definitions among them. */
public final class Expander {
    private static final int ANY = Integer.MAX_VALUE;

    private Expander() {}

    /** Makes the form's definitions and imports known to the top level. Throws {@link Malformed}. */
    public static Term expandAtTopLevel(Object form, TopLevel topLevel, int line) {
        return Body.expand(List.of(form), topLevel, line);
    }

    static Term expand(@Nullable Object form, Scope scope, int outerLine) {
        if (form == null) {
            throw new Malformed("#!null is no expression").at(outerLine);
        }
        int line = Forms.lineOf(form, outerLine);
        try {
            if (Forms.isIdentifier(form)) {
                return new Term.Reference(storage(form, scope), line);
            }
            return form instanceof Pair pair ? combination(pair, scope, line) : new Term.Constant(Forms.plain(form));
        } catch (Malformed malformed) {
            throw malformed.at(line);
        }
    }

    private static Term combination(Pair form, Scope scope, int line) {
        Syntax syntax = scope.syntaxOf(form.getCar());
        if (syntax instanceof Syntax.Macro macro) {
            return expand(macro.rewrite(form, scope, line), scope, line);
        }
        if (syntax instanceof Syntax.Core core) {
            return core(core, form, scope, line);
        }
        if (syntax != null) {
            throw new Malformed(form.getCar() + " must be at the top level");
        }
        if (!Forms.isList(form)) {
            throw new Malformed("a call must be a proper list:", form);
        }
        return new Term.Call(
                expand(form.getCar(), scope, line), expandAll(Forms.items(form.getCdr()), scope, line), line);
    }

    private static Term core(Syntax.Core core, Pair form, Scope scope, int line) {
        return switch (core) {
            case QUOTE -> new Term.Constant(Forms.plain(operands(form, 1, 1).get(0)));
            case IF -> {
                List<Term> parts = expandAll(operands(form, 2, 3), scope, line);
                yield new Term.If(parts.get(0), parts.get(1), parts.size() == 3 ? parts.get(2) : Term.UNSPECIFIED);
            }
            case SET -> {
                List<Object> parts = operands(form, 2, 2);
                Storage storage = storage(identifier(parts.get(0)), scope);
                storage.expectAssignment();
                yield new Term.Assignment(storage, expand(parts.get(1), scope, line), false);
            }
            case LAMBDA -> lambda(operands(form, 2, ANY), scope, line);
            case BEGIN -> Body.expand(operands(form, 0, ANY), new Scope(scope), line);
            case LET_SYNTAX, LETREC_SYNTAX ->
                letSyntax(operands(form, 2, ANY), core == Syntax.Core.LETREC_SYNTAX, scope, line);
            case SYNTAX_ERROR -> {
                List<Object> parts = operands(form, 1, ANY);
                throw new Malformed(
                        parts.get(0).toString(), parts.subList(1, parts.size()).toArray());
            }
            case DEFINE, DEFINE_SYNTAX -> throw new Malformed("a definition stands where an expression must");
            default -> throw new Malformed("'" + core + "' is out of place");
        };
    }

    private static Term lambda(List<Object> operands, Scope outer, int line) {
        Forms.Spine formals = Forms.Spine.of(operands.get(0));
        List<Object> names = new ArrayList<>(formals.items());
        boolean hasRest = !Forms.isList(operands.get(0));
        if (hasRest) {
            names.add(formals.tail());
        }
        Scope scope = new Scope(outer);
        List<Variable> parameters = new ArrayList<>();
        for (Object name : names) {
            if (scope.bindings.containsKey(identifier(name))) {
                throw new Malformed(name + " is bound twice");
            }
            parameters.add((Variable) scope.define(name));
        }
        Term body = Body.expand(operands.subList(1, operands.size()), new Scope(scope), line);
        return new Term.Lambda(null, null, parameters, hasRest, body);
    }

    private static Term letSyntax(List<Object> operands, boolean isRecursive, Scope outer, int line) {
        Scope scope = new Scope(outer);
        for (Object binding : Forms.Spine.of(operands.get(0)).items()) {
            List<Object> parts = Forms.items(binding);
            if (parts.size() != 2) {
                throw new Malformed("expected a keyword and its rules, but found", binding);
            }
            scope.bindings.put(identifier(parts.get(0)), transformer(parts.get(1), isRecursive ? scope : outer, line));
        }
        return Body.expand(operands.subList(1, operands.size()), new Scope(scope), line);
    }

    /** Returns the syntax that the right side of a {@code define-syntax} stands for. */
    static Syntax transformer(Object form, Scope scope, int line) {
        Syntax syntax = scope.syntaxOf(form instanceof Pair pair ? pair.getCar() : form);
        if (syntax != null && !(form instanceof Pair)) {
            return syntax;
        }
        if (syntax instanceof Syntax.Macro macro) {
            return transformer(macro.rewrite((Pair) form, scope, line), scope, line);
        }
        if (syntax != Syntax.Core.SYNTAX_RULES) {
            throw new Malformed("expected syntax-rules, but found", form);
        }
        return new SyntaxRules(operands((Pair) form, 1, ANY), scope);
    }

    static List<Object> operands(Pair form, int least, int most) {
        List<Object> operands = Forms.items(form.getCdr());
        if (!Forms.isList(form)) {
            throw new Malformed("'" + form.getCar() + "' must be a proper list");
        }
        if (operands.size() < least || operands.size() > most) {
            throw new Malformed(
                    "too " + (operands.size() < least ? "few" : "many") + " expressions for '" + form.getCar() + "'");
        }
        return operands;
    }

    static Object identifier(Object form) {
        if (!Forms.isIdentifier(form)) {
            throw new Malformed("expected a name, but found", form);
        }
        return form;
    }

    private static Storage storage(Object identifier, Scope scope) {
        if (scope.resolve(identifier) instanceof Storage storage) {
            return storage;
        }
        throw new Malformed("'" + identifier + "' is syntax, and no variable");
    }

    private static List<Term> expandAll(List<Object> forms, Scope scope, int line) {
        List<Term> terms = new ArrayList<>();
        for (Object form : forms) {
            terms.add(expand(form, scope, line));
        }
        return terms;
    }
}
