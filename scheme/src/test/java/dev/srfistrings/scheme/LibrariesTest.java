package dev.srfistrings.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries in files, the libraries of tests, and the names that come from Kawa. */
class LibrariesTest {
    @TempDir
    Path folder;

    @Test
    void findsLibrariesInTheFoldersAndThenBesideTheProgram() throws IOException {
        write("lib/my/part.sld", "(define-library (my part) (include-library-declarations \"more/head.scm\"))");
        write("lib/my/more/head.scm", "(export f) (import (scheme base) (srfi 13) (near)) (include \"body.scm\")");
        write("lib/my/more/body.scm", "(define (f) (let ((s (string-append near))) (string-upcase! s) s))");
        write("my/part.sld", "(define-library (my part) (export f) (begin (define (f) 'later)))");
        write("near.sld", "(define-library (near) (export near) (begin (display 'once) (define near \"a\")))");

        assertEquals(new Run(0, "once(\"A\" \"a\")\n", ""), run("(import (my part) (near)) (list (f) near)"));
    }

    @Test
    void findsALibraryBesideTheProgramByTheLastPartOfItsName() throws IOException {
        write("suite.sld", "(define-library\n (my suite) (export x) (begin (define x 1)))");

        assertEquals(
                new Run(0, "(1 no)\n", ""),
                run("(import (my suite)) (list x (cond-expand ((library (other suite)) 'yes) (else 'no)))"));
    }

    @Test
    void saysWhatIsWrongWithALibrarysFile() throws IOException {
        Path circle = write("a.sld", "(define-library (a)\n (import (a)))");
        Path other = write("b.sld", "(define-library (c))");
        Path failing = write("d.sld", "(define-library (d)\n (begin\n (error \"no\")))");

        assertEquals(
                circle + ":2: syntax error: import: (a) imports itself\n",
                run("(import (a))").err());
        assertEquals(
                main() + ":1: syntax error: import: " + other + " does not define (b)\n",
                run("(import (b))").err());
        assertEquals(failing + ":3: no\n", run("(import (d))").err());
    }

    @Test
    void loadsDefinitionsAndMacros() throws IOException {
        Path file = write("defs.scm", "(define-syntax twice (syntax-rules () ((_ x) (list x x)))) (define y 2)");

        assertEquals(new Run(0, "(2 2)\n", ""), run("(load \"" + file.toString().replace('\\', '/') + "\") (twice y)"));
    }

    @Test
    void srfi64NeedsNoImportAndAFailureIsStatus1() {
        Run run = run("""
                (test-begin "all")
                (test-equal "a" (string #\\a))
                (test-error (car 1))
                (test-group "inner" (test-skip 1) (test-assert #f) (test-expect-fail "known") (test-eqv "known" 1 2))
                (test-approximate 1 1.01 0.1)
                (test-equal "sum" 3 (+ 1 1))
                (test-end "all")
                """);

        assertEquals(new Run(1, "%%%% Starting test all\n" + main() + """
                :6: FAIL sum
                  expected-value: 3
                  actual-value: 2
                # of expected passes      3
                # of expected failures    1
                # of unexpected failures  1
                # of skipped tests        1
                """, ""), run);
        assertEquals(
                0,
                run("(import (srfi 64)) (test-begin \"t\" 1) (test-assert #t) (test-end)")
                        .status());
    }

    @Test
    void aFailureOfChibiTestIsStatus1() {
        Run run = run("""
                (import (scheme base) (chibi test))
                (test-begin "all")
                (test 1.0 1.000001)
                (test-group "inner" (define x 1) (test-error (car x)) (test-values (values 1 2) (values x 2)))
                (test 3 (+ 1 1))
                (test-end)
                """);

        assertEquals(new Run(1, "  inner: 2 out of 2 tests passed\n" + main() + """
                :5: FAIL: (+ 1 1): expected 3 but got 2
                all: 3 out of 4 tests passed
                """, ""), run);
        assertEquals(0, run("(import (chibi test)) (test-not #f) (test-exit)").status());
    }

    @Test
    void everyNameFromKawaIsAProcedureOrOurOwnSyntax() {
        for (String library : Stream.concat(KawaLibraries.STANDARD.stream(), Stream.of("(srfi 1)"))
                .toList()) {
            String names = String.join(" ", KawaLibraries.exports(library).keySet());

            Run run = run("""
                    (import %s)
                    (for-each (lambda (name)
                                (guard (e ((string-contains (error-object-message e) "is syntax")))
                                  (unless (procedure? (eval name (interaction-environment))) (write name))))
                              '(%s))
                    """.formatted(library, names));

            assertTrue(!names.isEmpty(), library);
            assertEquals(new Run(0, "", ""), run, library);
        }
    }

    private Path write(String name, String source) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, source);
    }

    private Run run(String source) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Interpreter(Backend.named("array"), Run.library("srfi-140"), List.of(folder.resolve("lib")))
                .run(
                        new Program(main(), source, List.of(), true),
                        Reader.nullReader(),
                        new PrintWriter(out),
                        new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    private String main() {
        return folder.resolve("main.scm").toString();
    }
}
