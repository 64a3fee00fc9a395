package dev.srfistrings.bridge;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.srfistrings.bridge.config.Installation;
import dev.srfistrings.bridge.config.SchemeFile;
import java.util.List;

/** Skips a test whose Scheme is not installed, except in CI, where that fails it. */
final class InstalledSchemes {
    private InstalledSchemes() {}

    static void require(String name) {
        List<String> missing = Installation.missingPackages(SchemeFile.read(name));
        if (!missing.isEmpty()) {
            skip(String.join(" ", missing));
        }
    }

    static void skip(String packages) {
        String problem = "Not tested; on Debian it needs: apt-get install " + packages;
        System.err.println(problem);
        if ("true".equals(System.getenv("CI"))) {
            fail(problem);
        }
        abort(problem);
    }
}
