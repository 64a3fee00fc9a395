package dev.srfistrings.scheme.internal.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variable of one top level. An imported one follows its source until it is defined anew. */
public final class Global implements Storage {
    private final String name;
    private final @Nullable Supplier<Object> maker;
    private final List<Global> followers = new ArrayList<>(0);

    /** The code that was compiled to call its primitive directly. */
    private final Set<Code> dependents = new HashSet<>();

    private @Nullable Global source;
    private boolean mayChange;

    @Nullable
    Object value;

    public Global(String name) {
        this(name, null);
    }

    private Global(String name, @Nullable Supplier<Object> maker) {
        this.name = name;
        this.maker = maker;
    }

    /** The value is made when a program first uses it, which keeps the start quick. */
    public static Global builtIn(String name, Supplier<Object> maker) {
        return new Global(name, maker);
    }

    public String name() {
        return name;
    }

    /** Returns the variable that it was first imported from, or itself. */
    public Global origin() {
        return source == null ? this : source.origin();
    }

    /** Returns its value, if it has one. */
    public @Nullable Object peek() {
        if (value == null) {
            value = maker != null ? maker.get() : source != null ? source.peek() : null;
        }
        return value;
    }

    public void follow(Global exported) {
        Global origin = exported.origin();
        if (!origin.equals(origin())) {
            forgetDependents();
            source = origin;
            origin.followers.add(this);
            assign(null);
        }
    }

    @Override
    public void expectAssignment() {
        mayChange = true;
        forgetDependents();
    }

    void define(Object newValue) {
        source = null;
        assign(newValue);
    }

    /** A built-in changes for this top level alone. */
    void set(Object newValue) {
        (origin().maker == null ? origin() : this).define(newValue);
    }

    /** Returns the built-in primitive that it holds, and has {@code caller} compiled again if that may change. */
    @Nullable
    Primitive primitiveFor(Code caller) {
        if (mayChange || origin().maker == null || !(peek() instanceof Primitive primitive)) {
            return null;
        }
        dependents.add(caller);
        return primitive;
    }

    private void forgetDependents() {
        dependents.forEach(Code::discard);
        dependents.clear();
    }

    private void assign(@Nullable Object newValue) {
        value = newValue;
        for (Global follower : followers) {
            if (equals(follower.source)) {
                follower.assign(newValue);
            }
        }
    }
}
