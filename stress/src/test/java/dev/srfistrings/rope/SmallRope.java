package dev.srfistrings.rope;

import dev.srfistrings.api.Backend;

/** The rope with tiny nodes, in which even a short text has a deep tree. */
public final class SmallRope {
    private SmallRope() {}

    public static Backend backend() {
        return new RopeBackend(new Trees(8, 4));
    }
}
