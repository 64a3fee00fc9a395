package dev.srfistrings.cli.judging;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.cli.Outcome;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code tck} on a backend from {@code --classpath}, which has SRFI 135 alone and a faulty {@code textual-pad}. */
class TckStrangerTest {
    private static final String PAD = "srfi135.textual-pad.truncates-left";
    private static final String SOURCE = """
            import dev.srfistrings.api.*;

            public class Stranger implements Backend {
                private final Backend real = new dev.srfistrings.array.ArrayBackend();

                public String name() { return "a <stranger>"; }
                public Text text(String string) { return real.text(string); }
                public MutableText mutable(Textual content) { return real.mutable(content); }

                public Srfi135 srfi135() {
                    return (Srfi135) java.lang.reflect.Proxy.newProxyInstance(
                            Srfi135.class.getClassLoader(), new Class<?>[] {Srfi135.class}, (self, method, args) -> {
                                if (method.getName().equals("pad")) {
                                    throw new IllegalStateException("<&]]>\\0\\33\\ud800\\uffff\\ud83d\\ude00");
                                }
                                return method.invoke(real.srfi135(), args);
                            });
                }
            }
            """;

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compileTheStranger() throws IOException {
        Path source = Files.writeString(classes.resolve("Stranger.java"), SOURCE);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.srfistrings.api.Backend"), "Stranger\n");
    }

    @Test
    void aFailureFailsTheRunAndAMissingLibraryIsUnsupported() throws Exception {
        Outcome outcome = tck("*-pad.truncates-left");

        assertTotals(outcome, 1, "0 1 0 3");
        assertTrue(outcome.out().contains("--classpath " + classes + " --backend 'a <stranger>' --rule " + PAD));
        assertEquals("4 1 3", xml("concat(/testsuites/@tests, ' ', /*/@failures, ' ', count(//skipped))"));
        assertEquals("a <stranger>.srfi-135", xml("//testcase[failure]/@classname"));
        assertTrue(xml("//failure").contains("<&]]>\\x0;\\x1b;\\xd800;\\xffff;😀"));
    }

    @Test
    void aRunThatJudgesNothingIsNoSuccess() {
        Outcome outcome = tck("srfi13.string-pad.*");

        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.out().contains("NOT JUDGED a <stranger> supports none of the selected rules"));
    }

    @Test
    void aListedFailureIsCountedApart() throws Exception {
        Path json = folder.resolve("tck.json");
        Path list = Files.writeString(folder.resolve("known"), "# pad\r\n\r\n  *-pad.truncates-left # why\r\n", UTF_16);

        Outcome outcome = tck("*-pad.truncates-left", "--known-failures", list, "--json", json);

        assertTotals(outcome, 0, "0 0 1 3");
        assertFalse(outcome.out().contains("FAIL"));
        assertEquals(
                "known-failure", JsonFile.read(json).at("/conformance/2/status").asText());
        assertEquals("0", xml("/testsuites/@failures"));
        assertTrue(xml("//testcase[@name='" + PAD + "']/skipped/@message").startsWith("known failure: "));
    }

    @Test
    void aListedRuleThatPassesFailsTheRun() throws Exception {
        Path list = list("# fixed since\nsrfi135.textual-length.*");

        Outcome outcome = tck("srfi135.textual-length.value", "--known-failures", list);

        assertTotals(outcome, 1, "1 0 0 0");
        assertTrue(outcome.out().contains("srfi135.textual-length.value passes, but " + list + ":2 lists it"));
        assertEquals("1", xml("count(//failure)"));
    }

    @Test
    void anEntryIsStaleOnlyIfItMatchesNoRuleOfTheWholeKit() throws Exception {
        String elsewhere = PAD + "\nsrfi13.*\nsrfi135.textual-pad.refuses-bad-numbers\n";
        assertTotals(tck(PAD, "--library", "srfi-135", "--known-failures", list(elsewhere)), 0, "0 0 1 0");

        Outcome outcome = tck(PAD, "--known-failures", list(elsewhere + "srfi135.typo"));

        assertTotals(outcome, 1, "0 0 1 0");
        assertTrue(outcome.out().contains(":4: 'srfi135.typo' matches no rule"));
        assertEquals("known-failures", xml("//testcase[failure]/@classname"));
    }

    @Test
    void refusesWhatItCannotUseBeforeItRuns() {
        tck(PAD, "--known-failures", folder.resolve("absent")).assertRefused("absent", "no such file");
        tck(PAD, "--timeout", 0).assertRefused("--timeout must be at least 1");
        Outcome.run("tck", "--junit-xml", folder).assertRefused("it is a folder");
    }

    private Outcome tck(String glob, Object... more) {
        Stream<Object> common = Stream.of(
                "tck",
                "--classpath",
                classes,
                "--backend",
                "a <stranger>",
                "--rule",
                glob,
                "--junit-xml",
                folder.resolve("tck.xml"));
        return Outcome.run(Stream.concat(common, Stream.of(more)).toArray());
    }

    private Path list(String content) throws IOException {
        return Files.writeString(folder.resolve("known"), content);
    }

    private String xml(String path) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(folder.resolve("tck.xml").toFile()));
    }

    private static void assertTotals(Outcome outcome, int exitCode, String counts) {
        assertEquals(exitCode, outcome.exitCode(), outcome::toString);
        assertTrue(outcome.out().replaceAll(" +", " ").contains("total " + counts), outcome::toString);
    }
}
