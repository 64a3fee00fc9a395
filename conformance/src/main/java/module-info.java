import org.jspecify.annotations.NullMarked;

/** The TCK for SRFI 13, 130, 135 and 140. */
@NullMarked
module dev.srfistrings.conformance {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires transitive dev.srfistrings.api;
    requires dev.srfistrings.inventory;
    requires net.jqwik.api;

    exports dev.srfistrings.conformance;
}
