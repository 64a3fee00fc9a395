package dev.srfistrings.cli.running;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void writesTheValueOfAnExpression() {
        assertEquals(
                new Outcome(0, "\"😀bc\"\n", ""),
                Outcome.run("run", "--library", "srfi-13", "-e", "(string-pad \"a😀bc\" 3)"));
        assertEquals(new Outcome(0, "#t\n", ""), Outcome.run("run", "-e", "(istring? \"a\")"));
        assertEquals(new Outcome(0, "-5\n", ""), Outcome.run("run", "-e", "-5"));
    }

    @Test
    void aFilePrintsOnlyWhatItPrints() throws IOException {
        Path program = Files.writeString(
                folder.resolve("p.scm"), "(write (cdr (command-line)))\r\n(write \"😀\r\n\")\r\n'unseen", UTF_16);

        assertEquals(new Outcome(0, "(\"a\" \"--b\")\"😀\\n\"", ""), Outcome.run("run", program, "--", "a", "--b"));
    }

    @Test
    void anErrorNamesTheFileAndTheLine() throws IOException {
        Path program = Files.writeString(folder.resolve("50% a:b.scm"), "(display 1)\r\n\r\n(error \"no:\" 2)\r\n");

        assertEquals(new Outcome(1, "1", program + ":3: no: 2\n"), Outcome.run("run", program));
    }

    @Test
    void refusesAWrongCall() {
        Outcome.run("run").assertRefused("FILE or -e");
        Outcome.run("run", "a.scm", "-e", "1").assertRefused("FILE or -e");
        Outcome.run("run", folder.resolve("absent.scm")).assertRefused("absent.scm: no such file");
        Outcome.run("run", "--backend", "tape", "-e", "1").assertRefused("unknown backend 'tape'", "rope");
        Outcome.run("run", "--library", "srfi-1", "-e", "1").assertRefused("unknown library 'srfi-1'", "vaquero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"array", "rope", "utf8"})
    void theExampleCountsWords(String backend) throws IOException {
        Path first = Files.writeString(folder.resolve("1.txt"), "\uFEFFΛόγος, ΛΌΓΟΣ! 😀 the\r\n\r\nThe 𐐀𐐁 42 end");
        Path second = Files.writeString(folder.resolve("2.txt"), "the 𐐨𐐩😀a\n");

        Outcome outcome = Outcome.run("run", "--backend", backend, "../examples/word-frequency.scm", first, second);

        String counts = """
                      3 the
                      2 λόγοσ
                      2 𐐨𐐩
                      1 a
                      1 end
                """;
        assertEquals(new Outcome(0, counts, ""), outcome);
    }
}
