import org.jspecify.annotations.NullMarked;

/** Counts a backend's steps in a forked JVM and judges their growth. */
@NullMarked
@SuppressWarnings("module") // Its readers are built after it.
module dev.srfistrings.costs {
    requires static org.jspecify;
    requires transitive dev.srfistrings.api;
    requires dev.srfistrings.inventory;
    requires dev.srfistrings.results;
    requires java.instrument;
    requires org.objectweb.asm;

    exports dev.srfistrings.costs to
            dev.srfistrings.cli;
    exports dev.srfistrings.costs.findings to
            dev.srfistrings.cli;
    exports dev.srfistrings.costs.summary to
            dev.srfistrings.cli;
}
