package dev.srfistrings.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pastes calls at a built-in Scheme's own prompt, with neither the bridge nor the config's prelude. A prompt is not
 * {@code eval}: Guile's compiles each form, and makes its literals read-only.
 */
final class SchemeRepl {
    static final String ERROR = "an error";

    private static final Map<String, List<String>> COMMANDS = Map.of(
            "guile", List.of("guile", "-q"),
            "chez", List.of("chezscheme", "-q"),
            "kawa",
                    List.of(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-Dfile.encoding=UTF-8",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "kawa.repl",
                            "--console",
                            "console:use-jline=no"));

    /** Writes strings as escapes, since a Scheme's own {@code write} may drop half of a surrogate pair. */
    private static final String SHOW = """
            (define (show-code prefix code suffix)
              (display prefix) (display (number->string code 16)) (display suffix))
            (define (show x)
              (cond ((string? x) (display "\\"")
                                 (for-each (lambda (code) (show-code "\\\\x" code ";")) (code-points x))
                                 (display "\\""))
                    ((char? x) (show-code "#\\\\x" (char->integer x) ""))
                    ((pair? x) (display "(")
                               (do ((x x (cdr x))) ((not (pair? x)) (unless (null? x) (display ". ") (show x)))
                                 (show (car x))
                                 (display " "))
                               (display ")"))
                    ((vector? x) (display "#") (show (vector->list x)))
                    (else (write x))))
            (define (pasted x) (display "<value>") (show x) (display "</value>") (newline))
            """;

    private static final String CODE_POINTS = "(lambda (s) (map char->integer (string->list s)))";
    private static final String NEXT = "<next>";
    private static final Pattern VALUE = Pattern.compile("<value>(.*)</value>", Pattern.DOTALL);

    private SchemeRepl() {}

    /** Returns each call's value as the kit would print it, or {@link #ERROR}. */
    static List<String> paste(String name, String imports, List<String> calls, Path folder)
            throws IOException, InterruptedException {
        String codePoints = SchemeFile.read(name).config().hooks().getOrDefault("code-points", CODE_POINTS);
        List<String> typed = new ArrayList<>(List.of("(define code-points " + codePoints + ")", SHOW, imports));
        calls.forEach(call -> typed.add("(display \"" + NEXT + "\")\n(pasted " + call + ")"));
        Path output = folder.resolve("pasted.txt");
        ProcessBuilder prompt = new ProcessBuilder(COMMANDS.get(name))
                .redirectInput(Files.write(folder.resolve("typed.scm"), typed).toFile())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        prompt.environment().put("LC_ALL", "C.UTF-8");
        Process process = prompt.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        String[] answers = new String(Files.readAllBytes(output), StandardCharsets.UTF_8).split(NEXT, -1);
        assertEquals(calls.size(), answers.length - 1);
        return Arrays.stream(answers).skip(1).map(SchemeRepl::valueIn).toList();
    }

    private static String valueIn(String answer) {
        Matcher value = VALUE.matcher(answer);
        return value.find() ? Printer.brief(Parser.parse(value.group(1))) : ERROR;
    }
}
