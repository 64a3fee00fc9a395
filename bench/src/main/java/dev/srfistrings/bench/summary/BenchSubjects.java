package dev.srfistrings.bench.summary;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Peer;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.results.Subject;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** Says what each subject of a plan is, and where a backend's jar is to be had. */
public final class BenchSubjects {
    private BenchSubjects() {}

    public static List<Subject> describe(Plan plan, List<Backend> backends) {
        List<String> names = plan.cases().stream().map(Case::subject).distinct().toList();
        List<Subject> subjects = new ArrayList<>();
        for (Backend backend : backends) {
            if (names.contains(backend.name())) {
                subjects.add(new Subject(backend.name(), Subject.Kind.BACKEND, null, coordinates(backend)));
            }
        }
        for (Peer peer : Peer.values()) {
            if (names.contains(peer.id())) {
                subjects.add(new Subject(peer.id(), Subject.Kind.PEER, peer.description(), null));
            }
        }
        return subjects;
    }

    /** Reads what Maven wrote into the jar. A class folder, or a jar of several artifacts, has no answer. */
    private static @Nullable String coordinates(Backend backend) {
        CodeSource source = backend.getClass().getProtectionDomain().getCodeSource();
        if (source == null) {
            return null;
        }
        try (JarFile jar = new JarFile(new File(source.getLocation().toURI()))) {
            List<JarEntry> entries = jar.stream()
                    .filter(entry -> entry.getName().matches("META-INF/maven/.*/pom\\.properties"))
                    .toList();
            if (entries.size() != 1) {
                return null;
            }
            Properties pom = new Properties();
            try (InputStream in = jar.getInputStream(entries.get(0))) {
                pom.load(in);
            }
            return pom.getProperty("groupId") + ":" + pom.getProperty("artifactId") + ":" + pom.getProperty("version");
        } catch (IOException | URISyntaxException | IllegalArgumentException notAJar) {
            return null;
        }
    }
}
