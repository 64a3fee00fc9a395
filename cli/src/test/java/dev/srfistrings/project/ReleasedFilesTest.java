package dev.srfistrings.project;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.bridge.config.SchemeConfig;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.cli.Main;
import dev.srfistrings.conformance.KnownFailures;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What users stored or scripted with a release has to keep its meaning. Add samples, and never change one. */
class ReleasedFilesTest {
    private static final Path RELEASED = Path.of("src", "test", "resources", "released");
    private static final List<Rule> RULES = Tck.standard().withStrict(true).rules();

    @Test
    void aListOfKnownFailuresExcusesWhatItDid() {
        KnownFailures list = KnownFailures.read(RELEASED.resolve("known-failures-1.txt"));

        Set<String> excused = RULES.stream()
                .map(rule -> new Verdict(rule, Verdict.Status.FAIL, "", new Verdict.Failure("", "", "")))
                .filter(failed -> list.applyTo(failed).status() == Verdict.Status.KNOWN_FAILURE)
                .map(failed -> failed.rule().id())
                .collect(toSet());

        assertEquals(List.of(), list.staleEntries());
        assertTrue(excused.containsAll(List.of(
                "srfi13.string-pad.pads-left", "srfi135.text?.not-a-string", "srfi140.string-take.counts-characters")));
        assertFalse(excused.contains("srfi13.string-pad.value"));
    }

    @Test
    void aSchemesConfigKeepsEveryKey() {
        SchemeFile file =
                SchemeFile.read(RELEASED.resolve("scheme-config-1.json").toString());
        SchemeConfig config = file.config();

        assertEquals("every-key", file.name());
        assertEquals(List.of("default-jre", "kawa"), file.packages());
        assertEquals(
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dconfig=" + RELEASED.toAbsolutePath(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "kawa.repl",
                        "-f",
                        SchemeConfig.PROGRAM),
                config.command());
        assertEquals("(define first 1)\n(define second 2)", config.prelude());
        assertEquals(5, config.libraries().size());
        assertEquals("(import (srfi 130))", config.libraries().get("srfi-130"));
        assertEquals(4, config.hooks().size());
        assertEquals("display", config.hooks().get("describe"));
        assertTrue(config.interpret());
        assertEquals(300, config.longestString());
    }

    @Test
    void everyReleasedRuleKeepsItsId() throws IOException {
        assertNoneLost("rule-ids-0.1.0.txt", RULES.stream().map(Rule::id));
    }

    @Test
    void everyReleasedCommandKeepsItsOptions() throws IOException {
        assertNoneLost(
                "options-0.1.0.txt",
                new CommandLine(Main.class)
                        .getSubcommands().entrySet().stream()
                                .flatMap(command -> command.getValue().getCommandSpec().options().stream()
                                        .flatMap(option -> Arrays.stream(option.names()))
                                        .map(name -> command.getKey() + " " + name)));
    }

    @Test
    void theProgramKeepsItsOwnOptionsAndEachCommandItsFiles() {
        CommandLine program = new CommandLine(Main.class);

        assertTrue(
                program.getCommandSpec().optionsMap().keySet().containsAll(List.of("-h", "--help", "-V", "--version")));
        Map.of("compare", 2, "inspect", 1, "run", 1)
                .forEach((command, files) -> assertTrue(
                        program.getSubcommands()
                                        .get(command)
                                        .getCommandSpec()
                                        .positionalParameters()
                                        .size()
                                >= files,
                        command));
    }

    private static void assertNoneLost(String sample, Stream<String> present) throws IOException {
        Set<String> kept = present.collect(toSet());
        List<String> released = Files.readAllLines(RELEASED.resolve(sample));

        assertFalse(released.isEmpty());
        assertEquals(
                List.of(),
                released.stream().filter(line -> !kept.contains(line)).toList());
    }
}
