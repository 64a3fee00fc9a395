import org.jspecify.annotations.NullMarked;

/** The kernel that a backend supplies, and every procedure of the four SRFIs written once above it. */
@NullMarked
@SuppressWarnings("module") // The backends are built later.
module dev.srfistrings.core {
    requires transitive dev.srfistrings.api;
    requires static org.jspecify;

    exports dev.srfistrings.core;
    exports dev.srfistrings.core.backends to
            dev.srfistrings.array,
            dev.srfistrings.rope,
            dev.srfistrings.utf8;
    exports dev.srfistrings.core.building to
            dev.srfistrings.array,
            dev.srfistrings.rope,
            dev.srfistrings.utf8;
    exports dev.srfistrings.core.bytes to
            dev.srfistrings.array,
            dev.srfistrings.rope,
            dev.srfistrings.utf8;
    exports dev.srfistrings.core.flat to
            dev.srfistrings.array,
            dev.srfistrings.rope,
            dev.srfistrings.utf8;
    exports dev.srfistrings.core.measures to
            dev.srfistrings.array,
            dev.srfistrings.rope,
            dev.srfistrings.utf8;
    exports dev.srfistrings.core.runs to
            dev.srfistrings.utf8;
}
