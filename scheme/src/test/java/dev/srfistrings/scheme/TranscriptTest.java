package dev.srfistrings.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the transcripts. Each paragraph of one is a program, followed by its output after {@code =>} and its error
 * after {@code !!}. A paragraph {@code [name]} selects the library for those that follow.
 */
class TranscriptTest {
    @TestFactory
    List<DynamicTest> strings() throws IOException {
        return transcript("strings.txt");
    }

    @TestFactory
    List<DynamicTest> imports() throws IOException {
        return transcript("imports.txt");
    }

    @TestFactory
    List<DynamicTest> control() throws IOException {
        return transcript("control.txt");
    }

    @TestFactory
    List<DynamicTest> language() throws IOException {
        return transcript("language.txt");
    }

    @TestFactory
    List<DynamicTest> numbers() throws IOException {
        return transcript("numbers.txt");
    }

    @TestFactory
    List<DynamicTest> data() throws IOException {
        return transcript("data.txt");
    }

    @TestFactory
    List<DynamicTest> errors() throws IOException {
        return transcript("errors.txt");
    }

    @TestFactory
    List<DynamicTest> charSets() throws IOException {
        return transcript("char-sets.txt");
    }

    @TestFactory
    List<DynamicTest> fusedCode() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : List.of("control.txt", "language.txt", "errors.txt")) {
            tests.addAll(transcript(name, Run::fused));
        }
        return tests;
    }

    private static List<DynamicTest> transcript(String name) throws IOException {
        return transcript(name, Supplier::get);
    }

    private static List<DynamicTest> transcript(String name, Function<Supplier<Run>, Run> way) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        String selected = "srfi-140";
        try (InputStream stream = TranscriptTest.class.getResourceAsStream(name)) {
            for (String paragraph : new String(stream.readAllBytes(), UTF_8).split("\n\n", -1)) {
                if (paragraph.startsWith("[")) {
                    selected = paragraph.replaceAll("[\\[\\]]", "");
                    continue;
                }
                String library = selected;
                String source = paragraph.replaceAll("(?m)^(=>|!!) .*\n?", "");
                String err = linesAfter("!! ", paragraph);
                Run expected = new Run(err.isEmpty() ? 0 : 1, linesAfter("=> ", paragraph), err);
                tests.add(DynamicTest.dynamicTest(
                        source, () -> assertEquals(expected, way.apply(() -> Run.of(library, source)), source)));
            }
        }
        return tests;
    }

    private static String linesAfter(String mark, String paragraph) {
        return paragraph
                .lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()) + "\n")
                .collect(Collectors.joining());
    }
}
