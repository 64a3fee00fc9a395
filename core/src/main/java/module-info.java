import org.jspecify.annotations.NullMarked;

/** The kernel that a backend supplies, and every procedure of the four SRFIs written once above it. */
@NullMarked
module dev.srfistrings.core {
    requires transitive dev.srfistrings.api;
    requires com.ibm.icu;
    requires static org.jspecify;

    exports dev.srfistrings.core;
}
