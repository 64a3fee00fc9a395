package dev.srfistrings.scheme.internal.syntax;

import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.eval.Storage;
import gnu.mapping.Symbol;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The global names of a program, a library or an environment of {@code eval}. */
public final class TopLevel extends Scope {
    private final Function<String, @Nullable Object> visible;

    /** These hold against an import that is not preferred, in whichever order the two come. */
    private final Set<String> preferredNames = new HashSet<>();

    private final Set<Object> defined = new HashSet<>();

    /** {@code visible} gives what a name stands for if it is neither defined nor imported. */
    public TopLevel(Function<String, @Nullable Object> visible) {
        super(null);
        this.visible = visible;
    }

    public void addImports(Map<String, Object> imports, boolean arePreferred) {
        imports.forEach((name, binding) -> {
            if (arePreferred) {
                preferredNames.add(name);
            }
            if (arePreferred || !preferredNames.contains(name)) {
                link(Symbol.valueOf(name), binding);
            }
        });
    }

    public boolean defines(String name) {
        return defined.contains(Symbol.valueOf(name));
    }

    /** Returns the syntax or the variable that a name is bound to. */
    public @Nullable Object find(String name) {
        Object binding = resolve(Symbol.valueOf(name));
        return binding instanceof Global global && global.origin().equals(global) && !defines(name) ? null : binding;
    }

    @Override
    Storage define(Object identifier) {
        defined.add(identifier);
        // Until the definition has run, the name keeps the value that it had.
        boolean isKnown = identifier instanceof Symbol || bindings.containsKey(identifier);
        if (isKnown && resolve(identifier) instanceof Global global) {
            return global;
        }
        Global global = new Global(identifier.toString());
        bindings.put(identifier, global);
        return global;
    }

    void noteDefinition(Object identifier) {
        defined.add(identifier);
    }

    /** Binds a name at its first use. An unknown one may yet be defined. */
    Object adopt(Symbol name) {
        Object binding = visible.apply(name.getName());
        if (binding != null) {
            return link(name, binding);
        }
        Global unbound = new Global(name.getName());
        bindings.put(name, unbound);
        return unbound;
    }

    private Object link(Symbol name, Object binding) {
        Object own = binding;
        if (binding instanceof Global exported) {
            Global follower = bindings.get(name) instanceof Global known ? known : new Global(name.getName());
            follower.follow(exported);
            own = follower;
        }
        bindings.put(name, own);
        return own;
    }

    @Override
    public String toString() {
        return "#<environment>";
    }
}
