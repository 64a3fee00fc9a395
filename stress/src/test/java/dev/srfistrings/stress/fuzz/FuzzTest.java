package dev.srfistrings.stress.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.Jazzer;
import com.code_intelligence.jazzer.sanitizers.Constants;
import dev.srfistrings.bridge.process.WireTarget;
import dev.srfistrings.stress.Fork;
import dev.srfistrings.stress.Settings;
import java.io.File;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs Jazzer on each target. A JVM can fuzz only one, so each gets its own. */
class FuzzTest {
    private static final int SECONDS = Integer.getInteger("stress.seconds", 45);
    private static final Pattern DONE = Pattern.compile("#(\\d+)\\s+DONE\\s+cov: (\\d+)");

    /** @param shortRuns the executions of a short run, which ends by count so as to do the same on a busy machine */
    record Target(String name, Class<?> entry, int shortRuns, List<String> jvmArguments) {
        Target(String name, Class<?> entry, int shortRuns, String... jvmArguments) {
            this(name, entry, shortRuns, List.of(jvmArguments));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Target> targets() {
        String[] vectors = {"--add-modules=jdk.incubator.vector", "-Dsrfistrings.vectors=always"};
        return Settings.chosen(List.of(
                new Target("utf8", Utf8Target.class, 3000),
                new Target("utf8-vectors", Utf8Target.class, 3000, vectors),
                new Target("utf16", Utf16Target.class, 1000),
                new Target("utf16-vectors", Utf16Target.class, 1000, vectors),
                new Target("vaquero", VaqueroTarget.class, 5000),
                new Target("wire", WireTarget.class, 5000),
                new Target("scheme", SchemeTarget.class, 5000),
                new Target("text-file", TextFileTarget.class, 1000),
                new Target("trace", TraceTarget.class, 3000)));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void noInputBreaksTheReader(Target target) throws Exception {
        Fork fork = new Fork("fuzz", target.name());
        List<String> arguments = new ArrayList<>(target.jvmArguments());
        arguments.addAll(List.of(
                "-Xmx512m",
                "-Xss512k", // Small enough for unbounded recursion to overflow on a stretched input.
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (Settings.SHORT ? 1 : 4),
                "-XX:+EnableDynamicAgentLoading",
                Jazzer.class.getName(),
                "--target_class=" + target.entry().getName(),
                "--instrumentation_includes=dev.srfistrings.**" + File.pathSeparator
                        + "org.mozilla.universalchardet.**",
                "--custom_hook_includes=dev.srfistrings.**",
                // These look for SQL, LDAP and other injections, which the readers have no door to, and are slow.
                "--disabled_hooks=" + String.join(File.pathSeparator, Constants.SANITIZER_HOOK_NAMES),
                "-seed=" + Settings.SEED,
                "-max_len=1024",
                "-len_control=10",
                "-timeout=120",
                // The heap's limit does this job, and libFuzzer would count the peak of the JVM that started it.
                "-rss_limit_mb=0",
                Settings.SHORT ? "-runs=" + target.shortRuns() : "-max_total_time=" + SECONDS,
                // What it grows goes in the first folder, and the second is only read.
                Files.createDirectory(fork.folder().resolve("corpus")).toString()));
        URL seeds = FuzzTest.class.getResource("/seeds/" + target.name());
        if (seeds != null) {
            arguments.add(Path.of(seeds.toURI()).toString());
        }

        Matcher done = DONE.matcher(fork.run(arguments));
        assertTrue(done.find(), "the fuzzer did not finish; see " + fork.folder());
        System.out.printf(
                "%s: %,d executions, %s edges covered%n", target, Long.parseLong(done.group(1)), done.group(2));
    }
}
