import org.jspecify.annotations.NullMarked;

/** The procedures of each library by Scheme name, and the means to call them with a Scheme's values. */
@NullMarked
@SuppressWarnings("module") // Its readers are built after it.
module dev.srfistrings.inventory {
    requires static org.jspecify;
    requires transitive dev.srfistrings.api;
    requires dev.srfistrings.dialects;

    exports dev.srfistrings.inventory to
            dev.srfistrings.bridge,
            dev.srfistrings.conformance,
            dev.srfistrings.costs,
            dev.srfistrings.scheme;
}
