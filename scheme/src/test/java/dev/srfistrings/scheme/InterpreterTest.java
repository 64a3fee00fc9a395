package dev.srfistrings.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a program does to the world outside it: files, standard ports and the exit status. */
class InterpreterTest {
    private static final Backend BACKEND = Backend.named("rope");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "(exit), 0, out",
        "(exit 7), 7, out",
        "(exit #f), 1, out",
        "(exit #t), 0, out",
        "(emergency-exit 2), 2, ''"
    })
    void exitsPastEveryHandler(String exit, int status, String out) {
        String source = """
                (guard (e (#t (display 'caught)))
                  (dynamic-wind list (lambda () (string-for-each (lambda (c) %s) "a")) (lambda () (display 'out))))
                (display 'late)
                """.formatted(exit);

        assertEquals(new Run(status, out, ""), Run.of("srfi-140", source));
    }

    @Test
    void readsStandardInput() {
        Program program = new Program("p", "(list (read-line) (read) (read-char) (read-string 9))", List.of(), true);

        assertEquals(
                new Run(0, "(\"a😀\" (\"b\") #\\😀 \"c\")\n", ""),
                Run.of(BACKEND, "srfi-140", program, "a😀\r\n(\"b\")😀c"));
    }

    @Test
    void filesAreUtf8AndNeedNotBeClosed() throws IOException {
        Path file = folder.resolve("out.txt");

        Run run = run("""
                (define file (cadr (command-line)))
                (with-output-to-file file (lambda () (display "é😀")))
                (define seen (list (with-input-from-file file read-line)
                                   (read-bytevector 2 (open-binary-input-file file))))
                (delete-file file)
                (write-string "λ" (open-output-file file))
                seen
                """, file.toString());

        assertEquals(new Run(0, "(\"é😀\" #u8(195 169))\n", ""), run);
        assertEquals("λ", Files.readString(file));
    }

    @Test
    void aFileThatIsNotUtf8IsAnError() throws IOException {
        Path file = Files.write(folder.resolve("latin-1.txt"), new byte[] {'a', (byte) 0xE9, 'b'});

        Run run = run("(call-with-input-file (cadr (command-line)) read-line)", file.toString());

        assertEquals(new Run(1, "", main() + ":1: " + file + ": the input is not valid UTF-8\n"), run);
    }

    @Test
    void includesFilesBesideTheProgram() throws IOException {
        Path part = Files.writeString(folder.resolve("part.scm"), "(define s \"😀\")\n(define (f) (list (car s)))");
        Files.writeString(folder.resolve("upper.scm"), "(LIST 'A (STRING-LENGTH S))");
        Path loop = Files.writeString(folder.resolve("loop.scm"), "(include \"loop.scm\")");

        assertEquals(
                new Run(1, "(a 1)", part + ":2: car: argument 1 has the wrong type: \"😀\"\n"),
                run("(include \"part.scm\") (write (include-ci \"upper.scm\")) (f)"));
        assertEquals(
                new Run(1, "", loop + ":1: syntax error: include: " + loop + ": includes itself\n"),
                run("(include \"loop.scm\")"));
    }

    @Test
    void runsShareNoDefinitions() {
        run("(define car 1) (define-library (mine) (export))");

        assertEquals(
                "(1 no)\n",
                run("(list (car '(1)) (cond-expand ((library (mine)) 'yes) (else 'no)))")
                        .out());
    }

    @Test
    void theLocaleDoesNotMatter() {
        Locale saved = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-u-nu-arab"));
        try {
            assertEquals(
                    new Run(0, "(\"I\" #\\i \"1.5\" 0.5 list)\n", ""),
                    run(
                            "(list (string-upcase \"i\") (char-downcase #\\I) (number->string 1.5) #I1/2 #!fold-case 'LIST)"));
        } finally {
            Locale.setDefault(saved);
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void stopsWhenNobodyReadsItsOutput() {
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();
        Program endless = new Program("p", "(let loop () (display 1) (newline) (loop))", List.of(), false);

        int status = new Interpreter(BACKEND, StringLibrary.all().get(0))
                .run(endless, Reader.nullReader(), closed, new PrintWriter(Writer.nullWriter()));

        assertEquals(141, status);
    }

    @Test
    void aFileThatCannotBeWrittenIsAnError() {
        assumeTrue(Files.isWritable(Path.of("/dev/full")), "there is no full device");
        String writing = "(define port (open-output-file \"/dev/full\")) (write 1 port)";

        assertEquals(new Run(0, "#t\n", ""), run(writing + "(guard (e (#t (file-error? e))) (close-port port))"));
        assertEquals(1, run(writing).status());
    }

    @Test
    void refusesABackendWithoutSrfi140() {
        Backend bare = new Backend() {
            @Override
            public String name() {
                return "bare";
            }

            @Override
            public Text text(String string) {
                return BACKEND.text(string);
            }

            @Override
            public MutableText mutable(Textual content) {
                return BACKEND.mutable(content);
            }
        };

        UnsupportedOperationException refusal = assertThrows(
                UnsupportedOperationException.class,
                () -> Run.of(bare, "srfi-13", new Program("p", "1", List.of(), true), ""));

        assertTrue(refusal.getMessage().contains("SRFI 140"), refusal.getMessage());
    }

    private Run run(String source, String... arguments) {
        return Run.of(BACKEND, "srfi-140", new Program(main(), source, List.of(arguments), true), "");
    }

    private String main() {
        return folder.resolve("main.scm").toString();
    }
}
