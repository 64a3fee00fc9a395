package dev.srfistrings.cli.judging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.cli.Outcome;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TckCommandTest {
    @Test
    void countsOutcomesAndWritesRows(@TempDir Path folder) {
        Path json = folder.resolve("tck.json");

        Outcome outcome = Outcome.run(
                "tck", "--backend", "rope", "--rule", "*.string-pad.truncates-left", "--seed", 7, "--json", json);

        assertEquals(0, outcome.exitCode(), outcome::toString);
        assertTrue(outcome.out().lines().anyMatch(line -> line.matches("total +3 +0 +0 +0")), outcome.out());
        assertTrue(outcome.out().contains("tck --backend rope --rule srfi13.string-pad.truncates-left --seed 7"));
        JsonNode results = JsonFile.read(json);
        JsonNode row = results.at("/conformance/0");
        assertEquals(7, results.at("/environment/seed").asInt());
        assertEquals("pass", row.get("status").asText());
        assertEquals("must", row.get("strength").asText());
        assertEquals("Selection", row.get("section").asText());
        assertEquals(
                "https://srfi.schemers.org/srfi-13/srfi-13.html#string-pad",
                row.get("spec").asText());
    }

    @Test
    void refusesASelectionThatIsEmptyOrUnknown() {
        Outcome.run("tck", "--rule", "nothing*").assertRefused("no rule matches 'nothing*'");
        Outcome.run("tck", "--rule", "*.refuses-bad-numbers").assertRefused("add --strict");
        Outcome.run("tck", "--library", "srfi-130", "--rule", "srfi13.*").assertRefused("no rule of srfi-130");
        Outcome.run("tck", "--library", "srfi-14").assertRefused("unknown library 'srfi-14'", "srfi-135");
        Outcome.run("tck", "--backend", "cord").assertRefused("unknown backend 'cord'");
    }

    @Test
    void refusesOneFileForTwoReports() {
        Outcome.run("tck", "--json", "target/both", "--junit-xml", "target/./both")
                .assertRefused("--json and --junit-xml");
    }

    @Test
    void neverWritesOverAnInput(@TempDir Path own) throws IOException {
        Path list = Files.writeString(own.resolve("list"), "# Mine.");
        Path link = Files.createSymbolicLink(own.resolve("link"), list);

        Outcome.run("tck", "--known-failures", list, "--junit-xml", link)
                .assertRefused("--known-failures and --junit-xml");
        Outcome.run("bench", "--text", list, "--json", list).assertRefused("--text and --json");

        assertEquals("# Mine.", Files.readString(list));
    }

    @Test
    void theCommandToRerunKeepsTheTimeOut() {
        String out = Outcome.run("tck", "--rule", "srfi135.text?.not-a-string", "--timeout", 7)
                .out();

        assertTrue(out.strip().endsWith(" --timeout 7"), out);
    }
}
