package dev.srfistrings.bridge.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.bridge.config.SchemeConfig;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts together the program that a child runs. */
final class Program {
    /** A text of SRFI 135 is no string, and only its library can read it. */
    private static final String TEXT_READER = "(lambda (x) (and (text? x) (let loop ((k (text-length x)) (all '()))"
            + " (if (= k 0) all (loop (- k 1) (cons (char->integer (text-ref x (- k 1))) all))))))";

    private Program() {}

    /** The library comes last if it may, so that the bridge holds on to the Scheme's plain procedures and not to its. */
    static String of(SchemeConfig config, String library, Set<String> procedures) {
        Map<String, String> hooks = config.hooks();
        String imports = config.libraries().getOrDefault(library, "");
        return String.join(
                "\n",
                config.importsFirst() ? imports + "\n" + config.prelude() : config.prelude(),
                Stage.PRELUDE.marker(),
                resource("bridge.scm"),
                config.interpret() ? resource("interpreter.scm") : "",
                Stage.BRIDGE.marker(),
                config.importsFirst() ? "" : imports,
                Stage.LIBRARY.marker(),
                "(tck-serve",
                config.interpret() ? interpreter(procedures) : "(lambda (evaluate) evaluate)",
                SchemeConfig.HOOKS.stream()
                        .map(hook -> hooks.getOrDefault(hook, "tck-" + hook))
                        .collect(Collectors.joining("\n")),
                library.equals("srfi-135") ? TEXT_READER : "(lambda (x) #f)",
                ")\n");
    }

    /** Each name is fetched only when a rule needs it, since the Scheme may lack it. */
    private static String interpreter(Set<String> procedures) {
        return procedures.stream()
                .map(name -> "(cons '" + name + " (lambda () " + name + "))")
                .collect(Collectors.joining("\n", "(lambda (evaluate) (tck-interpreter evaluate (list\n", ")))"));
    }

    private static String resource(String name) {
        try (InputStream stream = Program.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
