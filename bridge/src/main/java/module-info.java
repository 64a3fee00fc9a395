import org.jspecify.annotations.NullMarked;

/** Judges a whole Scheme in child processes, for the command line. */
@NullMarked
@SuppressWarnings("module") // Its reader is built after it.
module dev.srfistrings.bridge {
    requires static org.jspecify;
    requires dev.srfistrings.conformance;
    requires dev.srfistrings.files;
    requires dev.srfistrings.inventory;
    requires dev.srfistrings.results;
    requires com.fasterxml.jackson.databind;

    exports dev.srfistrings.bridge.config to
            dev.srfistrings.cli;
    exports dev.srfistrings.bridge.costs to
            dev.srfistrings.cli;
    exports dev.srfistrings.bridge.process to
            dev.srfistrings.cli;
    exports dev.srfistrings.bridge.rules to
            dev.srfistrings.cli;
}
