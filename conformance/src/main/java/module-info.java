import org.jspecify.annotations.NullMarked;

/** The TCK for SRFI 13, 130, 135 and 140. */
@NullMarked
@SuppressWarnings("module") // The bridge is built after it.
module dev.srfistrings.conformance {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires static dev.srfistrings.results;
    requires static java.xml;
    requires transitive dev.srfistrings.api;
    requires dev.srfistrings.files;
    requires dev.srfistrings.inventory;
    requires net.jqwik.api;

    exports dev.srfistrings.conformance;
    exports dev.srfistrings.conformance.rules to
            dev.srfistrings.bridge;
    exports dev.srfistrings.conformance.run to
            dev.srfistrings.bridge,
            dev.srfistrings.cli;
    exports dev.srfistrings.conformance.scheme to
            dev.srfistrings.bridge;
    exports dev.srfistrings.conformance.subject to
            dev.srfistrings.bridge;
}
