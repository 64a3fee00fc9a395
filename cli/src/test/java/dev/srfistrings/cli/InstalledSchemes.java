package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.srfistrings.conformance.outside.OutsideScheme;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Skips a test whose Scheme is not installed, except in CI, where that fails it. */
final class InstalledSchemes {
    private static final Set<String> FOUND = ConcurrentHashMap.newKeySet();

    private InstalledSchemes() {}

    static void require(String name) {
        SchemeFile file = SchemeFile.read(name);
        if (file.packages().isEmpty() || FOUND.contains(name)) {
            return;
        }
        try (OutsideScheme scheme = new OutsideScheme(file.config())) {
            scheme.start("srfi-13");
            FOUND.add(name);
        } catch (IOException missing) {
            String problem = "Not tested: " + file.unavailable(missing).getMessage();
            System.err.println(problem);
            if ("true".equals(System.getenv("CI"))) {
                fail(problem);
            }
            abort(problem);
        }
    }
}
