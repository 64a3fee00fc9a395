package dev.srfistrings.bench;

import dev.srfistrings.bench.fork.Worker;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Profilers;
import dev.srfistrings.results.Machine;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.CompilerHints;

/**
 * How the forks are started.
 *
 * @param classpath holds this module, its dependencies and the backends
 * @param jvmArguments come last, and so override the usual ones
 * @param mixesBackends whether each fork first uses every backend
 */
public record ForkOptions(List<Path> classpath, List<String> jvmArguments, boolean mixesBackends, Profilers profilers) {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final long BASE_HEAP_MEGABYTES = 256;

    /** Room for the model, a few texts of four bytes a character, and the fields of a split. */
    private static final long HEAP_BYTES_PER_CHARACTER = 128;

    /** Returns the heap of a fork whose inputs have up to {@code size} characters. */
    public static long heapMegabytes(int size) {
        return BASE_HEAP_MEGABYTES + ((HEAP_BYTES_PER_CHARACTER * size) >> 20);
    }

    /** Returns the command that starts a fork for these cases. */
    List<String> command(Path folder, List<Case> cases) {
        long heapMegabytes = heapMegabytes(
                cases.stream().mapToInt(work -> work.input().size()).max().orElseThrow());
        Operation first = cases.get(0).operation();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseG1GC",
                "-Xmx" + heapMegabytes + "m",
                "-XX:-UsePerfData",
                "-XX:ErrorFile=" + folder.resolve("crash.log"),
                "-Dfile.encoding=UTF-8",
                // JMH's lock file and temporary files stay in the run's own folder.
                "-Djava.io.tmpdir=" + folder,
                "-Djol.skipDynamicAttach=true",
                "-Djol.skipHotspotSAAttach=true",
                "-Djol.magicFieldOffset=true"));
        if (Machine.hasVectors()) {
            command.add("--add-modules=" + VECTOR_MODULE);
            // A single operation shows the steady state, which a warm-up is too short to earn. A program must earn it.
            if (first.family() == Operation.Family.SINGLE) {
                command.add("-Dsrfistrings.vectors=early");
            }
        }
        if (first != Operation.FOOTPRINT) {
            command.addAll(List.of("-Xms" + heapMegabytes + "m", "-XX:+AlwaysPreTouch"));
            if (System.getProperty("os.name").equals("Linux")) {
                // Touching the heap page by page can take longer than the measurement.
                command.add("-XX:+UseTransparentHugePages");
            }
            CompilerHints.addCompilerHints(command);
        }
        command.addAll(jvmArguments);
        command.addAll(List.of(
                "-cp",
                classpath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                Worker.class.getName(),
                folder.toString()));
        return command;
    }
}
