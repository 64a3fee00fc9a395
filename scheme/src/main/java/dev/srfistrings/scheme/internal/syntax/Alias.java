package dev.srfistrings.scheme.internal.syntax;

/** A name that a macro's template brought in. Unless the expansion binds it, it means what it meant at the macro. */
final class Alias {
    final Object identifier;
    final Scope scope;

    Alias(Object identifier, Scope scope) {
        this.identifier = identifier;
        this.scope = scope;
    }

    @Override
    public String toString() {
        return identifier.toString();
    }
}
