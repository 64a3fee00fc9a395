package dev.srfistrings.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.files.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Configs, and what is said of a Scheme that does not start. */
class SchemeStartTest {
    private static final String RULE = "srfi13.string-pad.pads-left";
    private static final Path MANUAL = Path.of("..", "docs", "testing-a-scheme.md");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"prelude": ["(no-prelude)"]}                   | or the prelude          | no-prelude
            {"prelude": []}                                 | in the kit's bridge     | Unbound variable
            {"libraries": {"srfi-13": "(use-modules (no))"}} | in the library's source | no code for module (no)
            {"hooks": {"eval": "no-eval"}}                  | in the hooks            | no-eval
            {"hooks": {"literal": "(lambda (all) 7)"}}      | the first call          | gave (7 7)
            {"hooks": {"eval": "car", "describe": "car", "literal": "no-such"}} | in the hooks | no-such
            {"hooks": {"eval": "(lambda (e) (raise 'mine))", "describe": "car"}} | the first call | an error: mine
            """)
    void aFailedStartNamesItsStageInTheSchemesOwnWords(String change, String stage, String words) throws IOException {
        SpoiltScheme guile = changed(SpoiltScheme.guile(folder, "srfi-13", ""), change);

        String refusal = assertRefused(() -> guile.judge(RULE), "guile: cannot load srfi-13", stage, words);

        assertFalse(refusal.contains("apt-get"), refusal);
    }

    @Test
    void aSchemeInItsDebuggerIsNotWaitedFor() throws IOException {
        SpoiltScheme guile = SpoiltScheme.guile(folder, "srfi-13", "(display 'debugger>) (read) (exit 14)");
        assertRefused(() -> guile.judge(RULE), "in the library's source", "debugger>", "ended with status 14");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (scheme read)  | the kit needs display | Unbound variable: display
            (scheme write) | in the kit's bridge   | Unbound variable: read
            """)
    void anR7rsProgramIsToldWhatItDidNotImport(String only, String stage, String words) throws IOException {
        InstalledSchemes.require("mit");
        SpoiltScheme mit = new SpoiltScheme("mit", folder);
        mit.config.putArray("prelude").add("(import " + only + ")");
        assertRefused(() -> mit.judge("srfi140.string-pad.pads-left"), stage, words);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"chez", "mit"})
    void theManualsConfigRuns(String name) throws IOException {
        InstalledSchemes.require(name);
        String config = Stream.of(Files.readString(MANUAL).split("```(json)?", -1))
                .filter(block -> block.contains("\"my-" + name + "\""))
                .findAny()
                .orElseThrow();
        Path file = Files.writeString(folder.resolve("my.json"), config);

        Judged outcome =
                Judged.of(SchemeFile.read(file.toString()), Tck.standard().withRules("*.string-pad.pads-left"));

        assertFalse(outcome.failed(), outcome::toString);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"kawa", "sisc", "guile", "scheme48", "mit", "chez", "racket"})
    void aBuiltInConfigRuns(String name) {
        InstalledSchemes.require(name);
        Judged outcome = Judged.of(SchemeFile.read(name), Tck.standard().withRules("*.string-pad.pads-left"));
        assertFalse(outcome.failed(), outcome::toString);
    }

    @Test
    void aMissingProgramNamesTheMissingPackages() throws IOException {
        SpoiltScheme absent = new SpoiltScheme("guile", folder);
        absent.config.putArray("command").add(folder.resolve("absent").toString());
        absent.config.putArray("packages").add("no-such-scheme");
        assertRefused(() -> absent.judge(RULE), "cannot run", "apt-get install no-such-scheme");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"env": {"NEEDED": "1"}, "libraries": {"srfi-13": "(string-length (getenv \\"NEEDED\\"))"}}
            {"importsFirst": true, "libraries": {"srfi-13": "(define m '(srfi srfi-34))"}, "prelude": ["(primitive-eval (list 'use-modules m))"]}
            {"command": ["guile", "-c", "(let next () (primitive-eval (read)) (next))"]}
            """)
    void aSchemeStartsWithoutAShell(String change) throws IOException {
        SpoiltScheme guile = changed(SpoiltScheme.guile(folder, "srfi-13", ""), change);
        Judged outcome = guile.judge(RULE);

        assertFalse(outcome.failed(), outcome::toString);
        assertEquals("pass", outcome.status(RULE));
        assertTrue(outcome.results().schemes().get(0).version().startsWith("3."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 2}                     | has format 2, but this version reads format 1
            {"format": null}                  | needs "format": 1
            {"name": "a b"}                   | needs a "name"
            {"comand": []}                    | unknown key 'comand'
            {"command": "guile {program}"}    | "command" must be a list of strings
            {"command": []}                   | must begin with the Scheme's own program
            {"env": {"A=B": ""}}              | "env" cannot set 'A=B'
            {"libraries": {}}                 | there must be a library
            {"libraries": {"srfi-14": ""}}    | unknown library 'srfi-14'
            {"hooks": {"eval": 1}}            | "hooks" must be an object
            {"hooks": {"print": "write"}}     | unknown hook 'print'
            {"interpret": "yes"}              | "interpret" must be true or false
            """)
    void aBadConfigIsOneLine(String change, String problem) throws IOException {
        Path file = changed(new SpoiltScheme("guile", folder), change).write();
        assertRefused(() -> SchemeFile.read(file.toString()), file.toString(), problem);
    }

    @Test
    void anUnknownNameOrFileIsRefused() {
        assertRefused(() -> SchemeFile.read("gulie"), "unknown Scheme 'gulie'", "guile, chez, kawa");
        assertRefused(() -> SchemeFile.read(folder.resolve("none.json").toString()), "no such file");
    }

    private static String assertRefused(Executable call, String... parts) {
        String message = assertThrows(InputException.class, call).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "no '" + part + "' in: " + message);
        }
        assertEquals(1, message.lines().count(), message);
        return message;
    }

    private static SpoiltScheme changed(SpoiltScheme scheme, String change) throws IOException {
        scheme.config.setAll((ObjectNode) new ObjectMapper().readTree(change));
        return scheme;
    }
}
