import org.jspecify.annotations.NullMarked;

/** The page, advice and comparison, for the command line. */
@NullMarked
@SuppressWarnings("module") // Its reader is built after it.
module dev.srfistrings.reports {
    requires static org.jspecify;
    requires static java.compiler; // For the @Generated on the templates.
    requires dev.srfistrings.files;
    requires dev.srfistrings.results;
    requires com.fasterxml.jackson.databind;
    requires gg.jte.runtime;

    exports dev.srfistrings.reports.advice to
            dev.srfistrings.cli;
    exports dev.srfistrings.reports.bugs to
            dev.srfistrings.cli;
    exports dev.srfistrings.reports.comparison to
            dev.srfistrings.cli;
    exports dev.srfistrings.reports.figures to
            dev.srfistrings.cli;
    exports dev.srfistrings.reports.folder to
            dev.srfistrings.cli;
    exports dev.srfistrings.reports.page to
            dev.srfistrings.cli,
            gg.jte.runtime;
}
