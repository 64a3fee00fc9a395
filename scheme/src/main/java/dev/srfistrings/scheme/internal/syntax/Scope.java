package dev.srfistrings.scheme.internal.syntax;

import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.eval.Storage;
import dev.srfistrings.scheme.internal.eval.Variable;
import gnu.mapping.Symbol;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what identifiers stand for: each a {@link Syntax} or a {@link Storage}. */
public class Scope {
    final Map<Object, Object> bindings = new HashMap<>();
    private final @Nullable Scope outer;

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    public final TopLevel topLevel() {
        return outer == null ? (TopLevel) this : outer.topLevel();
    }

    final Object resolve(Object identifier) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Object binding = scope.bindings.get(identifier);
            if (binding != null) {
                return binding;
            }
        }
        return identifier instanceof Alias alias
                ? alias.scope.resolve(alias.identifier)
                : topLevel().adopt((Symbol) identifier);
    }

    /** Returns the syntax that a form's head stands for, if any. */
    final @Nullable Syntax syntaxOf(Object head) {
        return (Forms.isIdentifier(head) ? resolve(head) : head) instanceof Syntax syntax ? syntax : null;
    }

    /** Returns the storage for a definition in this scope. */
    Storage define(Object identifier) {
        if (bindings.get(identifier) instanceof Variable again) {
            return again;
        }
        Variable variable = new Variable(identifier.toString());
        bindings.put(identifier, variable);
        return variable;
    }

    /** Globals of one name match across top levels, since a literal is mostly bound in neither. */
    static boolean isSameBinding(Object one, Object other) {
        return (one instanceof Global first && other instanceof Global second)
                ? first.origin().name().equals(second.origin().name())
                : one.equals(other);
    }
}
