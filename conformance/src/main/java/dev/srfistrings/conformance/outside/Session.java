package dev.srfistrings.conformance.outside;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Primitives;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.BaseStrings;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.PlainBackend;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One Scheme with one library loaded. It outlives its children: after one has died, it starts the next. */
final class Session {
    private static final Duration START_TIME = Duration.ofMinutes(1);
    private static final Duration BULK_TIME = Duration.ofSeconds(4);

    /** A macro's name has no value, so its plainest use has to show that it is there. */
    private static final Map<String, Object> MACRO_USES =
            Map.of("let-string-start+end", Parser.parse("(let-string-start+end (from to) list \"\" '() #t)"));

    /** Unless these cross there and back unchanged, no verdict could be trusted. */
    private static final List<Str> GREETING = List.of(Str.of(""), Str.of("aé€😀"));

    private final SchemeConfig config;
    private final String library;
    private final Set<String> procedures = new TreeSet<>(Primitives.names());
    private final Map<String, Boolean> defined = new ConcurrentHashMap<>();
    private @Nullable Child child;
    private @Nullable Path program;
    private boolean closed;
    private volatile @Nullable Boolean walks;

    Session(SchemeConfig config, Edition edition, String library) {
        this.config = config;
        this.library = library;
        edition.library().entries().forEach(entry -> procedures.add(entry.identifier()));
        procedures.addAll(BaseStrings.addTo(Map.of(), PlainBackend.INSTANCE).keySet());
    }

    /** Returns a child that has answered once. */
    Child running() throws IOException {
        Child fresh;
        synchronized (this) {
            if (child != null && child.isUsable()) {
                return child;
            }
            fresh = launch();
            child = fresh;
        }
        greet(fresh);
        return fresh;
    }

    /** Returns whether {@code string-ref} takes linear time. The first call asks the Scheme. */
    boolean walks() throws IOException {
        Boolean known = walks;
        if (known == null) {
            known = WalkProbe.walks(running());
            walks = known;
        }
        return known;
    }

    private Child launch() throws IOException {
        if (closed) {
            throw new IOException("the run is over");
        }
        if (program == null) {
            program = Files.createTempFile("srfi-strings-", ".scm");
            Files.writeString(program, Bridge.program(config, library, procedures));
        }
        String file = program.toString();
        List<String> command = config.command().stream()
                .map(word -> word.replace(SchemeConfig.PROGRAM, file))
                .toList();
        try {
            return new Child(command);
        } catch (IOException refused) {
            String reason = String.valueOf(refused.getMessage()).replaceFirst("(?s).*error[=:] ?\\d+,? ", "");
            throw new IOException("cannot run " + command.get(0) + ": " + Child.oneLine(reason), refused);
        }
    }

    private void greet(Child fresh) throws IOException {
        Outcome echo;
        try {
            echo = Wire.decode(fresh.ask(Wire.encode(Data.concat(Data.form("list"), GREETING)), START_TIME)
                    .orElseThrow(() -> new IOException("no answer in " + START_TIME.toSeconds() + " s")));
        } catch (IOException lost) {
            throw new IOException("cannot load " + library + ": " + lost.getMessage(), lost);
        }
        if (!echo.equals(new Outcome.Value(GREETING))) {
            fresh.kill();
            String result = echo instanceof Outcome.Value value ? Printer.brief(value.datum()) : echo.toString();
            throw new IOException("the strings " + Printer.print(GREETING) + " do not cross to the Scheme and back: "
                    + Child.oneLine(result));
        }
    }

    /** Missing names are sought first, or the error for one could pass for the error that a rule demands. */
    Outcome evaluate(Child running, Object expression, boolean bulky) throws IOException {
        Optional<String> missing = firstMissing(running, expression);
        if (missing.isPresent()) {
            return new Outcome.Unsupported("there is no " + missing.get());
        }
        String request = Wire.encode(expression);
        return (bulky ? running.ask(request, BULK_TIME) : Optional.of(running.ask(request)))
                .map(Wire::decode)
                .orElseGet(() -> new Outcome.Unsupported(
                        "no answer in " + BULK_TIME.toSeconds() + " s; at this size, the spec allows that"));
    }

    private Optional<String> firstMissing(Child running, Object expression) throws IOException {
        for (String name : Data.symbolsIn(expression)) {
            if ((procedures.contains(name) || MACRO_USES.containsKey(name)) && !defined.containsKey(name)) {
                Object use = MACRO_USES.getOrDefault(name, Data.form("if", name, true, false));
                defined.put(name, Wire.decode(running.ask(Wire.encode(use))) instanceof Outcome.Value);
            }
            if (!defined.getOrDefault(name, true)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    synchronized void killChild() {
        if (child != null) {
            child.kill();
        }
    }

    synchronized void close() {
        closed = true;
        killChild();
        if (program != null) {
            program.toFile().delete();
        }
    }
}
