package dev.srfistrings.bridge.process;

import dev.srfistrings.bridge.config.SchemeConfig;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Limits;
import dev.srfistrings.conformance.subject.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Starts one Scheme with one library, as often as that is needed, and keeps what is known of it. */
public final class Launcher {
    private static final Duration START_TIME = Duration.ofMinutes(1);

    /** Under valgrind, a Scheme runs some fifty times slower. */
    private static final Duration WRAPPED_START_TIME = Duration.ofMinutes(10);

    /** Unless these cross there and back unchanged, no verdict could be trusted. */
    private static final List<Str> GREETING = List.of(Str.of(""), Str.of("a Z"));

    final Vocabulary vocabulary;

    private final SchemeConfig config;
    private final Edition edition;
    private final Set<Child> children = ConcurrentHashMap.newKeySet();
    private @Nullable Path file;
    private @Nullable Limits limits;
    private boolean closed;

    Launcher(SchemeConfig config, Edition edition) {
        this.config = config;
        this.edition = edition;
        vocabulary = new Vocabulary(edition);
    }

    /** Returns the name of an edition in a config. */
    public static String keyOf(Edition edition) {
        return edition.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Edition edition() {
        return edition;
    }

    /** Returns the source that the Scheme is given. */
    public String program() {
        return Program.of(config, keyOf(edition), vocabulary.procedures());
    }

    /** Returns the config's source for the library. */
    public String imports() {
        return config.libraries().getOrDefault(keyOf(edition), "");
    }

    /** Returns what {@link #prepare} found, or no limit before that. */
    public Limits limits() {
        return limits == null ? Limits.NONE : limits;
    }

    boolean isPrepared() {
        return limits != null;
    }

    /** Makes sure that the Scheme starts and answers, and finds its limits. */
    void prepare() throws IOException {
        // With its input at an end, a Scheme that has fallen into its debugger ends too, and does not keep us waiting.
        start(List.of(), true).kill();
        try (Session session = new Session(this, List.of())) {
            greet(session);
            limits = LimitProbe.of(session);
        }
    }

    private static void greet(Session session) throws IOException {
        Object call = Data.concat(Data.form("list"), GREETING);
        String problem;
        try {
            Outcome echo =
                    session.evaluateVerbatim(call, START_TIME).orElse(new Outcome.Broken("no answer in a minute"));
            if (echo.equals(new Outcome.Value(GREETING))) {
                return;
            }
            problem = "gave " + Session.describe(echo);
        } catch (IOException lost) {
            problem = "got no answer, since " + lost.getMessage();
        }
        throw new IOException("strings do not cross to the Scheme and back: the first call, " + Printer.print(call)
                + ", " + problem + "; see the hooks eval, literal and code-points, and \"interpret\"");
    }

    /** Returns a child that waits for its first request. {@code wrapper} goes before the command. */
    Child start(List<String> wrapper) throws IOException {
        return start(wrapper, false);
    }

    private Child start(List<String> wrapper, boolean isOnlyATrial) throws IOException {
        Child child = launch(wrapper);
        child.feed(config.readsProgramFromInput() ? program() : "", isOnlyATrial);
        StartUp.await(child, wrapper.isEmpty() ? START_TIME : WRAPPED_START_TIME, config.importsFirst());
        return child;
    }

    private synchronized Child launch(List<String> wrapper) throws IOException {
        if (closed) {
            throw new IOException("the run is over");
        }
        if (file == null) {
            file = Files.createTempFile("srfi-strings-", ".scm");
            Files.writeString(file, program());
        }
        List<String> command = new ArrayList<>(wrapper);
        for (String word : config.command()) {
            command.add(word.replace(SchemeConfig.PROGRAM, file.toString()));
        }
        Child child = new Child(command, config.env());
        children.removeIf(earlier -> !earlier.isUsable());
        children.add(child);
        return child;
    }

    synchronized void close() {
        closed = true;
        children.forEach(Child::kill);
        if (file != null) {
            file.toFile().delete();
        }
    }
}
