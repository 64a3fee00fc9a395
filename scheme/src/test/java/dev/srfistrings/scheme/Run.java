package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Supplier;

/** What a program printed and returned. */
record Run(int status, String out, String err) {
    /** Evaluates as {@code -e} does, under the name {@code test.scm}. */
    static Run of(String library, String source) {
        return of(Backend.named("utf8"), library, new Program("test.scm", source, List.of(), true), "");
    }

    static StringLibrary library(String name) {
        return StringLibrary.all().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Run of(Backend backend, String libraryName, Program program, String input) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Interpreter(backend, library(libraryName))
                .run(program, new StringReader(input), new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** Gives a run in which every lambda is fused from its first call, as otherwise only a hot one is. */
    static Run fused(Supplier<Run> run) {
        String property = "srfistrings.scheme.hotCalls";
        System.setProperty(property, "1");
        try {
            return run.get();
        } finally {
            System.clearProperty(property);
        }
    }
}
