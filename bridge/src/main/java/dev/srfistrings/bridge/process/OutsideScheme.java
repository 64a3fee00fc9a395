package dev.srfistrings.bridge.process;

import dev.srfistrings.bridge.config.Installation;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.files.ExitHook;
import dev.srfistrings.files.InputException;
import dev.srfistrings.results.Scheme;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A whole Scheme. Its child processes end when this is closed, or else with the JVM. */
public final class OutsideScheme implements AutoCloseable {
    private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+");
    private static final Duration VERSION_TIME = Duration.ofSeconds(20);

    private final SchemeFile file;
    private final List<Launcher> launchers = new ArrayList<>();
    private final ExitHook onExit;

    /** Starts nothing yet. */
    public OutsideScheme(SchemeFile file) {
        this.file = file;
        for (Edition edition : Edition.values()) {
            if (file.config().libraries().containsKey(Launcher.keyOf(edition))) {
                launchers.add(new Launcher(file.config(), edition));
            }
        }
        onExit = new ExitHook(() -> launchers.forEach(Launcher::close));
    }

    public SchemeFile file() {
        return file;
    }

    /** Returns the source that it is given for each of its libraries. */
    public Map<String, String> programs() {
        Map<String, String> programs = new LinkedHashMap<>();
        launchers.forEach(launcher -> programs.put(Launcher.keyOf(launcher.edition()), launcher.program()));
        return programs;
    }

    /**
     * Makes sure that it starts with those of these libraries that it has, and with their optional parts.
     *
     * @throws InputException with the stage that failed, and the Scheme's own words
     */
    public void prepare(List<String> libraries) {
        for (Launcher launcher : launchers) {
            if (!launcher.isPrepared()
                    && libraries.contains(launcher.edition().library().name())) {
                try {
                    launcher.prepare();
                } catch (IOException failure) {
                    throw unavailable(launcher.edition(), failure);
                }
            }
        }
    }

    /** Returns the libraries that are {@linkplain #prepare prepared}. */
    public List<Launcher> launchers() {
        return launchers.stream().filter(Launcher::isPrepared).toList();
    }

    /** Returns the error for a library that does not start. */
    public InputException unavailable(Edition edition, IOException failure) {
        List<String> missing = Installation.missingPackages(file);
        String advice = missing.isEmpty() ? "" : "; on Debian it needs: apt-get install " + String.join(" ", missing);
        return new InputException(
                file.name() + ": cannot load " + Launcher.keyOf(edition) + ": " + failure.getMessage() + advice,
                failure);
    }

    /** Returns its version, and what is known of the libraries that are prepared. */
    public Scheme describe() {
        return new Scheme(
                file.name(),
                version(),
                launchers().stream()
                        .map(launcher -> new Scheme.Import(Launcher.keyOf(launcher.edition()), launcher.imports()))
                        .toList(),
                launchers().stream()
                        .flatMap(launcher -> launcher.limits().phrases().stream())
                        .distinct()
                        .toList(),
                List.of());
    }

    private @Nullable String version() {
        if (file.versionCommand().isEmpty()) {
            return null;
        }
        try {
            Child child = new Child(file.versionCommand(), file.config().env());
            child.feed("", true);
            String line = child.within(VERSION_TIME, () -> child.awaitLine(VERSION.asPredicate()))
                    .orElse("");
            child.kill();
            return VERSION.matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse(null);
        } catch (IOException silent) {
            return null;
        }
    }

    @Override
    public void close() {
        launchers.forEach(Launcher::close);
        onExit.close();
    }
}
