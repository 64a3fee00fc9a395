package dev.srfistrings.bridge.costs;

import dev.srfistrings.bridge.config.Installation;
import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.bridge.process.Session;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.files.InputException;
import dev.srfistrings.inventory.Entry;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Meter;
import dev.srfistrings.results.Scheme;
import dev.srfistrings.results.SweepResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Measures how the work of a Scheme's procedures grows, in each of the four SRFIs that it has. */
public final class SchemeCosts {
    private static final List<Edition> EDITIONS =
            List.of(Edition.SRFI_13, Edition.SRFI_130, Edition.SRFI_135, Edition.SRFI_140);
    private static final int LINE_CHARS = 64;

    private final String name;
    private final List<Launcher> libraries;
    private final Meter meter;

    /** Hears of each measurement as it begins, and of each verdict. */
    public interface Listener {
        void measuring(String title);

        void found(CostResult operation);

        void found(SweepResult procedure);
    }

    /**
     * Starts the Scheme once. A JVM gets the clock even if {@code exact}, since its counts depend on its JIT.
     *
     * @throws InputException if the Scheme does not start, or valgrind is needed and missing
     */
    public SchemeCosts(OutsideScheme scheme, boolean exact) {
        if (exact && !Installation.has("valgrind")) {
            throw new InputException("--exact needs valgrind, which is not on the PATH");
        }
        scheme.prepare(Library.SRFIS.stream().map(Library::name).toList());
        name = scheme.file().name();
        libraries = scheme.launchers().stream()
                .filter(library -> EDITIONS.contains(library.edition()))
                .toList();
        meter = exact && libraries.stream().limit(1).noneMatch(library -> isJvm(scheme, library))
                ? Meter.INSTRUCTIONS
                : ProcessorClock.isAvailable() ? Meter.CPU_CLOCK : Meter.WALL_CLOCK;
    }

    private static boolean isJvm(OutsideScheme scheme, Launcher library) {
        try (Session session = new Session(library, List.of())) {
            ProcessHandle process = session.start();
            return Stream.concat(Stream.of(process), process.descendants())
                    .anyMatch(part -> part.info().command().orElse("").endsWith("/java"));
        } catch (IOException failure) {
            throw scheme.unavailable(library.edition(), failure);
        }
    }

    public String name() {
        return name;
    }

    public Meter meter() {
        return meter;
    }

    /** Returns how many measurements {@link #judge} will begin. */
    public int count(Predicate<String> operations, Predicate<String> procedures) {
        return libraries.stream()
                .mapToInt(library -> operationsOf(library, operations).size()
                        + proceduresOf(library, procedures).size())
                .sum();
    }

    /** Judges the operations, and sweeps the procedures, that have the wanted names. What it lacks is left out. */
    public void judge(Predicate<String> operations, Predicate<String> procedures, Listener listener) {
        for (Launcher library : libraries) {
            String title = name + " " + Launcher.keyOf(library.edition()) + " ";
            try (Counter counter = newCounter();
                    Scale scale = new Scale(library, counter)) {
                for (Catalog.Operation operation : operationsOf(library, operations)) {
                    listener.measuring(title + operation.name());
                    new OperationJudge(name, library, scale).judge(operation).ifPresent(listener::found);
                }
                for (Entry entry : proceduresOf(library, procedures)) {
                    listener.measuring(title + entry.name());
                    new SweepJudge(name, library, scale).judge(entry).ifPresent(listener::found);
                }
            }
        }
    }

    /** Times a few calls on words and on a line, in each library. */
    public List<Scheme.Time> timeEverydayCalls() {
        List<Scheme.Time> times = new ArrayList<>();
        for (Launcher library : libraries) {
            try (Counter clock = newClock();
                    Scale scale = new Scale(library, clock)) {
                Catalog.everyday().forEach((call, template) -> {
                    try {
                        Scale.Load load = scale.load(0, template.fill(library, Alphabet.ASCII, LINE_CHARS));
                        // Long enough for a JIT.
                        for (int round = 0; round < 8 * scale.rounds(); round++) {
                            load.weigh();
                        }
                        times.add(new Scheme.Time(Launcher.keyOf(library.edition()), call, load.grossCost()));
                    } catch (Unmeasured failure) {
                        // The rules say what is wrong or missing.
                    }
                });
            }
        }
        return times;
    }

    private Counter newCounter() {
        return meter == Meter.INSTRUCTIONS ? new InstructionCounter() : newClock();
    }

    private static Counter newClock() {
        return ProcessorClock.isAvailable() ? new ProcessorClock() : new WallClock();
    }

    private static List<Catalog.Operation> operationsOf(Launcher library, Predicate<String> wanted) {
        return Catalog.operations().stream()
                .filter(operation -> operation.library().equals(Launcher.keyOf(library.edition())))
                .filter(operation -> wanted.test(operation.name()))
                .toList();
    }

    private static List<Entry> proceduresOf(Launcher library, Predicate<String> wanted) {
        return library.edition().library().entries().stream()
                .filter(entry -> wanted.test(entry.name()))
                .toList();
    }
}
