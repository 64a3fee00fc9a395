package dev.srfistrings.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the example that opens each entry point's Javadoc. */
class JavadocExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?sm)^ \\* <pre>\\{@code\\R(.*?)^ \\* }</pre>");
    private static final Pattern PRINTED = Pattern.compile("println\\(.*; // (.*)");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "api/Backend",
                "api/Textual",
                "api/Text",
                "api/MutableText",
                "api/Srfi13",
                "api/Srfi130",
                "api/Srfi135",
                "api/Srfi140",
                "api/CharSet",
                "api/TextMatcher",
                "api/LineReader",
                "core/CharSets",
                "dialects/Chibi",
                "dialects/Gauche",
                "dialects/Vaquero"
            })
    void anExamplePrintsWhatItsCommentsSay(String type, @TempDir Path folder) throws Exception {
        Path source = Path.of("..", type.split("/", -1)[0], "src/main/java/dev/srfistrings", type + ".java");
        Matcher example = EXAMPLE.matcher(Files.readString(source));
        assertTrue(example.find(), type + " has no example");
        String code = example.group(1).replaceAll("(?m)^ \\* ?", "");
        List<String> promised =
                PRINTED.matcher(code).results().map(line -> line.group(1)).toList();

        assertFalse(promised.isEmpty());
        assertEquals(promised, outputOf(code, folder).lines().toList());
    }

    private static String outputOf(String code, Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("Example.java"), """
                import dev.srfistrings.api.*;
                import dev.srfistrings.core.CharSets;
                import dev.srfistrings.dialects.*;
                import java.io.*;
                import java.util.regex.Pattern;

                public class Example {
                    public static void run(PrintStream out) throws Exception {
                %s
                    }
                }
                """.formatted(code.replace("System.out", "out")));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        String[] arguments = {
            "-encoding", "UTF-8", "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString()
        };
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments),
                () -> output.toString(UTF_8));
        output.reset();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, JavadocExamplesTest.class.getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(output, true, UTF_8));
        }
        return output.toString(UTF_8);
    }
}
