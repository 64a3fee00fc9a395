import org.jspecify.annotations.NullMarked;

/** The model of results, and {@code results.json}. */
@NullMarked
@SuppressWarnings("module") // Its readers are built after it.
module dev.srfistrings.results {
    requires static org.jspecify;
    requires dev.srfistrings.files;
    requires com.fasterxml.jackson.databind;

    exports dev.srfistrings.results to
            dev.srfistrings.bridge,
            dev.srfistrings.cli,
            dev.srfistrings.reports;

    opens dev.srfistrings.results to
            com.fasterxml.jackson.databind;
}
