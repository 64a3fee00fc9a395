package dev.srfistrings.bridge.process;

import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.subject.Outcome;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A talk with one library of a Scheme. It outlives its children: after one has died or was closed, it starts the next.
 * A request throws {@link IOException} if the child dies, and with a time limit returns nothing if that passes.
 */
public final class Session implements AutoCloseable {
    private final Launcher launcher;
    private final List<String> wrapper;
    private volatile @Nullable Child child;

    /** Starts nothing yet. {@code wrapper} goes before the Scheme's command. */
    public Session(Launcher launcher, List<String> wrapper) {
        this.launcher = launcher;
        this.wrapper = wrapper;
    }

    /** Words what came of a request. */
    public static String describe(Outcome outcome) {
        if (outcome instanceof Outcome.Value value) {
            return Child.oneLine(Printer.brief(value.datum()));
        }
        if (outcome instanceof Outcome.Raised raised) {
            return "an error: " + raised.message();
        }
        return outcome instanceof Outcome.Broken broken ? broken.message() : ((Outcome.Unsupported) outcome).reason();
    }

    public Launcher launcher() {
        return launcher;
    }

    /** Starts a child unless one runs, and returns its process. */
    public ProcessHandle start() throws IOException {
        return running().handle();
    }

    public Outcome evaluate(Object expression) throws IOException {
        return ask(running(), "value ", expression);
    }

    public Optional<Outcome> evaluate(Object expression, Duration limit) throws IOException {
        Child running = running();
        return running.within(limit, () -> ask(running, "value ", expression));
    }

    /** Does not first seek the names, which would take any fault of evaluation for a missing one. */
    Optional<Outcome> evaluateVerbatim(Object expression, Duration limit) throws IOException {
        Child running = running();
        return running.within(limit, () -> Wire.decode(running.ask("value " + Wire.encode(expression))));
    }

    /** Has the child keep the value of {@code calls}: a list of lists, each of a procedure and its arguments. */
    public Optional<Outcome> hold(int slot, Object calls, Duration limit) throws IOException {
        Child running = running();
        return running.within(limit, () -> ask(running, "hold " + slot + " ", calls));
    }

    /** Has the child make so many of the calls that it holds, going round from where it last stopped. */
    public Optional<Outcome> repeat(int slot, long count, Duration limit) throws IOException {
        Child running = running();
        return running.within(limit, () -> Wire.decode(running.ask("repeat " + slot + " " + count)));
    }

    /** Missing names are sought first, or the error for one could pass for the error that a rule demands. */
    private Outcome ask(Child running, String verb, Object expression) throws IOException {
        Object translated = launcher.vocabulary.translate(expression, running);
        return translated instanceof Outcome lacking
                ? lacking
                : Wire.decode(running.ask(verb + Wire.encode(translated)));
    }

    private Child running() throws IOException {
        Child current = child;
        if (current == null || !current.isUsable()) {
            current = launcher.start(wrapper);
            child = current;
        }
        return current;
    }

    /** Kills the child. Any thread may, which ends a request that is waiting. */
    @Override
    public void close() {
        Child current = child;
        if (current != null) {
            current.kill();
        }
    }
}
