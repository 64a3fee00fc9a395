import org.jspecify.annotations.NullMarked;

/** The model of results, and {@code results.json}. */
@NullMarked
@SuppressWarnings("module") // Its readers are built after it.
module dev.srfistrings.results {
    requires static org.jspecify;
    requires transitive dev.srfistrings.api;
    requires dev.srfistrings.files;
    requires java.management;
    requires com.fasterxml.jackson.databind;

    exports dev.srfistrings.results to
            dev.srfistrings.bridge,
            dev.srfistrings.cli,
            dev.srfistrings.conformance,
            dev.srfistrings.costs,
            dev.srfistrings.reports;

    opens dev.srfistrings.results to
            com.fasterxml.jackson.databind;
}
