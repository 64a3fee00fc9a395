import org.jspecify.annotations.NullMarked;

/** The TCK for SRFI 13, 130, 135 and 140. */
@NullMarked
@SuppressWarnings("module") // The command line is built after it.
module dev.srfistrings.conformance {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires transitive dev.srfistrings.api;
    requires dev.srfistrings.files;
    requires dev.srfistrings.inventory;
    requires net.jqwik.api;

    exports dev.srfistrings.conformance;
    exports dev.srfistrings.conformance.outside to
            dev.srfistrings.cli;
}
