package dev.srfistrings.project;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.cli.Outcome;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.subject.Edition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/rulings.md to the product. A table row is checked in each SRFI that its first cell lists. */
class RulingsPageTest {
    private static final Path PAGE = Path.of("..", "docs", "rulings.md");
    private static final Pattern ROW = Pattern.compile("(?m)^\\| ((?:13|130|135|140)(?:, \\d+)*) \\|.*");
    private static final Pattern EXAMPLE = Pattern.compile("`([^`]+)` → `([^`]+)`");
    private static final Pattern OPERATOR = Pattern.compile("(?<=\\(|\\(map )[^\\s()]+");
    private static final Pattern DEMAND = Pattern.compile("(must|should|strict) ((?:`[^`]+`(?:, )?)+)");
    private static final Pattern CITED_RULE = Pattern.compile("`(?:([^`.]+)\\.)?([^`]+)`");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"13", "130", "135", "140"})
    void everyBackendGivesTheResultsShown(String srfi) throws IOException {
        List<MatchResult> examples = find(EXAMPLE, srfi);
        String source = examples.stream()
                .map(example -> OPERATOR.matcher(example.group(1)).replaceAll(name -> spell(srfi, name.group())))
                .map("(write (guard (e ((error-object? e) 'error)) %s)) (newline)\n"::formatted)
                .collect(joining());
        Path program = Files.writeString(folder.resolve("examples.scm"), source);

        for (String backend : List.of("array", "rope", "utf8")) {
            Outcome outcome = Outcome.run("run", "--backend", backend, "--library", "srfi-" + srfi, program);

            assertEquals("", outcome.err());
            List<String> results = outcome.out().lines().toList();
            assertEquals(examples.size(), results.size(), outcome::out);
            for (int index = 0; index < examples.size(); index++) {
                MatchResult example = examples.get(index);
                assertEquals(example.group(2), results.get(index), example.group(1) + " on " + backend);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"13", "130", "135", "140"})
    void everyRuleNamedHasTheStrengthShown(String srfi) throws IOException {
        List<Rule> rules = Tck.standard()
                .withStrict(true)
                .withLibraries(List.of("srfi-" + srfi))
                .rules();
        List<String> missing = new ArrayList<>();
        for (MatchResult demand : find(DEMAND, srfi)) {
            for (MatchResult cited :
                    CITED_RULE.matcher(demand.group(2)).results().toList()) {
                String idEnd = (cited.group(1) == null ? "" : "." + spell(srfi, cited.group(1))) + "." + cited.group(2);
                if (rules.stream()
                        .filter(rule -> rule.strength().name().equalsIgnoreCase(demand.group(1)))
                        .noneMatch(rule -> rule.id().endsWith(idEnd))) {
                    missing.add(demand.group(1) + " " + cited.group());
                }
            }
        }
        assertEquals(List.of(), missing);
    }

    @Test
    void noExampleEscapesTheCheck() throws IOException {
        for (String line : Files.readAllLines(PAGE)) {
            assertTrue(!line.contains("→") || ROW.matcher(line).matches(), line);
            assertFalse(EXAMPLE.matcher(line).replaceAll("").contains("→"), line);
        }
    }

    private static List<MatchResult> find(Pattern wanted, String srfi) throws IOException {
        List<MatchResult> found = ROW.matcher(Files.readString(PAGE))
                .results()
                .filter(row -> List.of(row.group(1).split(", ")).contains(srfi))
                .flatMap(row -> wanted.matcher(row.group()).results())
                .toList();
        assertFalse(found.isEmpty(), () -> "no row of SRFI " + srfi + " matches " + wanted);
        return found;
    }

    private static String spell(String srfi, String commonName) {
        return Edition.valueOf("SRFI_" + srfi).spell(commonName);
    }
}
