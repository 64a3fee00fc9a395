package dev.srfistrings.bridge.config;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What this machine has. */
public final class Installation {
    private static final Path DEBIAN_PACKAGES = Path.of("/var/lib/dpkg/info");

    private Installation() {}

    /** Returns the built-in Schemes whose programs are here. */
    public static List<SchemeFile> schemes() {
        return SchemeFile.BUILT_IN.stream()
                .map(SchemeFile::read)
                .filter(Installation::hasProgramOf)
                .toList();
    }

    /** Returns whether a program is on the {@code PATH}, or at its own path. */
    public static boolean has(String program) {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .anyMatch(folder -> isProgram(folder, program) || isProgram(folder, program + ".exe"));
    }

    /** Returns the Debian packages of a Scheme that are not installed. Elsewhere, only a missing program tells. */
    public static List<String> missingPackages(SchemeFile scheme) {
        try (Stream<Path> files = Files.list(DEBIAN_PACKAGES)) {
            Set<String> installed = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md5sums"))
                    .map(name -> name.replaceFirst("(:.*)?\\.md5sums$", ""))
                    .collect(Collectors.toSet());
            return scheme.packages().stream()
                    .filter(name -> !installed.contains(name))
                    .toList();
        } catch (IOException notDebian) {
            return hasProgramOf(scheme) ? List.of() : scheme.packages();
        }
    }

    private static boolean hasProgramOf(SchemeFile scheme) {
        return has(scheme.config().command().get(0));
    }

    private static boolean isProgram(String folder, String program) {
        try {
            Path file = Path.of(folder).resolve(program);
            return Files.isRegularFile(file) && Files.isExecutable(file);
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }
}
