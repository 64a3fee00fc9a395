package dev.srfistrings.rope;

import dev.srfistrings.api.Backend;

/** Hands out the rope whose tiny nodes give even short strings deep trees. */
public final class SmallNodes {
    private SmallNodes() {}

    public static Backend backend() {
        return new RopeBackend(new Trees(8, 4));
    }
}
