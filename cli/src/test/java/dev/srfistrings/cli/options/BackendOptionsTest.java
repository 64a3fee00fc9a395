package dev.srfistrings.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.cli.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class BackendOptionsTest {
    @TempDir
    static Path classes;

    @TempDir
    Path services;

    private final Listing listing = new Listing();

    @Command
    private static final class Listing implements Runnable {
        @Mixin
        private BackendOptions options = new BackendOptions();

        private List<String> names;

        @Override
        public void run() {
            names = options.selected().stream().map(Backend::name).toList();
            names.forEach(Backend::named);
        }
    }

    @BeforeAll
    static void compileAStrangersBackends() throws IOException {
        Path source = Files.writeString(classes.resolve("Own.java"), """
                import dev.srfistrings.api.*;
                public class Own implements Backend {
                    public String name() { return "own"; }
                    public Text text(String string) { return null; }
                    public MutableText mutable(Textual content) { return null; }
                    public static class Other extends Own { public String name() { return "other"; } }
                    public static class Twin extends Own {}
                    public static class Nameless extends Own { public String name() { return null; } }
                    public static class Failing extends Own { public Failing() { throw new Error("no licence"); } }
                }""");
        runTool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString());
    }

    @Test
    void findsTheUsersBackendsAndKeepsTheOrderAskedFor() throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Outcome outcome = run("Own\nOwn$Other", "--backend=own", "--backend=other", "--backend=own");

        assertEquals(new Outcome(0, "", ""), outcome);
        assertEquals(List.of("own", "other"), listing.names);
        assertSame(before, Thread.currentThread().getContextClassLoader());
        List<Path> forked = listing.options.classpath().forkEntries();
        assertEquals(List.of(classes, services), forked.subList(forked.size() - 2, forked.size()));
    }

    @Test
    void aStarStandsForAFoldersJars(@TempDir Path jars) throws IOException {
        declare("Own");
        runTool("jar", "cf", jars + "/own.jar", "-C", classes.toString(), ".", "-C", services.toString(), ".");
        Outcome.runCommand(listing, "--classpath", jars + "/*");

        assertTrue(listing.names.contains("own"));
    }

    @Test
    void anUnknownNameGetsTheKnownOnes() throws IOException {
        run("Own", "--backend=mine").assertRefused("unknown backend 'mine'; there are:", "own");
    }

    @Test
    void aBrokenProviderIsNamed() throws IOException {
        run("Own\nOwn$Twin").assertRefused("two backends are named 'own': Own and Own$Twin");
        run("Absent").assertRefused("Absent not found");
        run("Own$Failing").assertRefused("Own$Failing", "no licence");
        run("Own$Nameless").assertRefused("Own$Nameless has no name");
        run("").assertRefused("holds no new backend", "META-INF/services/dev.srfistrings.api.Backend");
    }

    @Test
    void aBadEntryIsNamed() {
        Outcome.runCommand(new Listing(), "--classpath", "absent.jar").assertRefused("absent.jar: no such file");
        Outcome.runCommand(new Listing(), "--classpath", classes.resolve("Own.java"))
                .assertRefused("is not a jar");
    }

    private Outcome run(String providers, String... args) throws IOException {
        declare(providers);
        Object[] call = Arrays.copyOf(args, args.length + 1);
        call[args.length] = "--classpath=" + classes + File.pathSeparator + services;
        return Outcome.runCommand(args.length == 0 ? new Listing() : listing, call);
    }

    private void declare(String providers) throws IOException {
        Path folder = Files.createDirectories(services.resolve("META-INF/services"));
        Files.writeString(folder.resolve(Backend.class.getName()), providers);
    }

    private static void runTool(String name, String... args) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args));
    }
}
