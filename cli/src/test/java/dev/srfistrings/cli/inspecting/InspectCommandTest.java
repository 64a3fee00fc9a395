package dev.srfistrings.cli.inspecting;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    @Test
    void showsAText() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "\uFEFFaλ\r\n語😀\n", UTF_16LE);

        assertEquals(new Outcome(0, """
                kind: text
                encoding: UTF-16LE
                byte-order mark: yes
                gzipped: no
                characters: 7
                UTF-8 widths: 4 of 1 byte, 1 of 2, 1 of 3, 1 of 4
                line ends: 1 CRLF, 1 LF
                opening: aλ 語😀
                """, ""), Outcome.run("inspect", file));
    }

    @Test
    void knowsATraceByItsKeysWhateverItsName() throws IOException {
        Path file = Files.writeString(folder.resolve("session"), """
                {"by": {}, "startContent": "a", "endContent": "😀a!", "txns": [{"patches": [[0,0,"😀"], [2,0,"!"]]}]}""");

        String out = Outcome.run("inspect", file).out();
        assertTrue(out.startsWith("kind: trace\n"), out);
        assertTrue(out.contains("edits: 2\nstart length: 1\ncharacters: 3\n"), out);
    }

    @Test
    void aBrokenTraceIsNotShownAsAText() throws IOException {
        Outcome.run("inspect", Files.writeString(folder.resolve("session"), "{\"txns\": ["))
                .assertRefused("cut off");
        Outcome.run("inspect", Files.writeString(folder.resolve("a.json"), "[".repeat(500)))
                .assertRefused("nesting");
    }

    @Test
    void otherJsonAndOtherBracesAreTexts() throws IOException {
        Path json = Files.writeString(folder.resolve("a.json"), "{\"format\": 1}");
        Path braces = Files.writeString(folder.resolve("a.rtf"), "{\\rtf1}");

        assertTrue(Outcome.run("inspect", json).out().startsWith("kind: text\n"));
        assertTrue(Outcome.run("inspect", braces).out().startsWith("kind: text\n"));
    }

    @Test
    void warnsOfAGuessUnlessTheEncodingIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "Un café très chaud", ISO_8859_1);

        Outcome guessed = Outcome.run("inspect", file);
        assertEquals(0, guessed.exitCode());
        assertTrue(guessed.err().matches("srfi-strings: warning: .*windows-1252.*--encoding.*\n"), guessed.err());

        Outcome named = Outcome.run("inspect", "--encoding", "latin1", file);
        assertEquals("", named.err());
        assertTrue(named.out().contains("encoding: ISO-8859-1\n"), named.out());
    }

    @Test
    void warnsWhenAMarkOutranksTheNamedEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "\uFEFFé");
        assertTrue(Outcome.run("inspect", "--encoding", "latin1", file).err().contains("byte-order mark"));
    }
}
