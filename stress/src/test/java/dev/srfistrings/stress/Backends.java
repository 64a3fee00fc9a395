package dev.srfistrings.stress;

import dev.srfistrings.api.Backend;
import dev.srfistrings.rope.SmallRope;
import java.util.List;

/** The backends under stress. */
public final class Backends {
    public static final List<String> NAMES = List.of("array", "rope", "small-rope", "utf8");

    private Backends() {}

    public static Backend named(String name) {
        return name.equals("small-rope") ? SmallRope.backend() : Backend.named(name);
    }

    public static List<Backend> all() {
        return NAMES.stream().map(Backends::named).toList();
    }
}
