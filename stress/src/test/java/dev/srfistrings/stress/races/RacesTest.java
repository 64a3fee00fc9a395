package dev.srfistrings.stress.races;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.stress.Backends;
import dev.srfistrings.stress.Fork;
import dev.srfistrings.stress.Settings;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jcstress.Main;
import org.openjdk.jcstress.infra.Status;
import org.openjdk.jcstress.infra.collectors.DiskReadCollector;
import org.openjdk.jcstress.infra.collectors.InProcessCollector;
import org.openjdk.jcstress.infra.collectors.TestResult;
import org.openjdk.jcstress.infra.runners.TestList;

/** Runs jcstress on each backend. It ends with an error on a forbidden outcome or an exception. */
class RacesTest {
    /** A sample takes microseconds, so the usual ten thousand at a time would overrun the time given. */
    private static final String COMMON_OPTIONS = "-iters 1 -fsm 1 -sc false -pth false -strideSize 32 -strideCount 4";

    /** With no JVM arguments it tries the interpreter, C1, C2, and C2 with its scheduling randomised. */
    private static final String LENGTH_OPTIONS =
            Settings.SHORT ? "-time 200 -jvmArgs -XX:+TieredCompilation" : "-time 1000";

    static List<String> backends() {
        return Settings.chosen(Backends.NAMES);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void noThreadSeesATornText(String backend) throws Exception {
        Fork fork = new Fork("jcstress", backend);
        // jcstress hands its own JVM's arguments on to the JVMs that it starts.
        List<String> arguments =
                new ArrayList<>(List.of("-D" + Sample.BACKEND_PROPERTY + "=" + backend, Main.class.getName()));
        arguments.addAll(List.of((COMMON_OPTIONS + " " + LENGTH_OPTIONS).split(" ")));
        fork.run(arguments);

        // It ends well even if it could not run a race, as on one core.
        Map<String, Long> samples = samplesByRace(fork.folder());
        assertFalse(TestList.tests().isEmpty(), "no race was compiled");
        for (String race : TestList.tests()) {
            long count = samples.getOrDefault(race, 0L);
            assertTrue(count > 0, race + " did not run, and needs two cores; see " + fork.folder());
            System.out.printf("%s %s: %,d samples%n", backend, race.substring(race.lastIndexOf('.') + 1), count);
        }
    }

    private static Map<String, Long> samplesByRace(Path folder) throws Exception {
        InProcessCollector results = new InProcessCollector();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.bin.gz")) {
            for (Path file : files) {
                DiskReadCollector reader = new DiskReadCollector(file.toString(), results);
                reader.dump();
                reader.close();
            }
        }
        Map<String, Long> samples = new TreeMap<>();
        for (TestResult result : results.getTestResults()) {
            assertEquals(Status.NORMAL, result.status(), result.getName());
            samples.merge(result.getName(), result.getTotalCount(), Long::sum);
        }
        return samples;
    }
}
