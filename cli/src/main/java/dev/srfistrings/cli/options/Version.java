package dev.srfistrings.cli.options;

import dev.srfistrings.results.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} with the version that the build recorded. */
public final class Version implements IVersionProvider {
    static String number() {
        Properties build = new Properties();
        try (InputStream in =
                Objects.requireNonNull(Version.class.getResourceAsStream("/dev/srfistrings/cli/build.properties"))) {
            build.load(in);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Objects.requireNonNull(build.getProperty("version"));
    }

    @Override
    public String[] getVersion() {
        return new String[] {
            "srfi-strings " + number(),
            "Java " + Runtime.version() + ", vectors " + (Machine.hasVectors() ? "on" : "off")
        };
    }
}
