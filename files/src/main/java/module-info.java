import org.jspecify.annotations.NullMarked;

/** Reads texts, traces and JSON as people save them, and writes files whole. */
@NullMarked
@SuppressWarnings("module") // Its readers are built after it.
module dev.srfistrings.files {
    requires static org.jspecify;
    requires static com.fasterxml.jackson.databind;
    requires static com.ibm.icu;
    requires com.github.albfernandez.juniversalchardet;

    exports dev.srfistrings.files to
            dev.srfistrings.bridge,
            dev.srfistrings.cli,
            dev.srfistrings.conformance,
            dev.srfistrings.reports,
            dev.srfistrings.results,
            dev.srfistrings.scheme;
}
