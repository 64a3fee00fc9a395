package dev.srfistrings.results;

import static dev.srfistrings.results.Rows.run;
import static dev.srfistrings.results.Rows.sample;
import static dev.srfistrings.results.Rows.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsFileTest {
    @TempDir
    Path folder;

    /** The two samples stand for files that users have kept. Never change them: add a new one for a new format. */
    @Test
    void keepsEveryFieldOfFormat1() throws Exception {
        Path copy = folder.resolve("copy.json");
        ResultsFile.write(ResultsFile.read(sample("format-1-full.json")), copy);
        assertEquals(JsonFile.read(sample("format-1-full.json")), JsonFile.read(copy));
    }

    @Test
    void readsAFileWithOnlyTheContractsFields() throws Exception {
        Results results = ResultsFile.read(sample("format-1-contract.json"));
        assertEquals(Environment.UNKNOWN, results.environment());
        assertEquals(Status.KNOWN_FAILURE, results.conformance().get(1).status());
        assertEquals(Calls.AMORTISED, results.costs().get(1).pattern());
        assertEquals(
                new Benchmark("flat", "ref-random", "mixed", 1 << 20, 4, 0.1, 0.0),
                results.benchmarks().get(0));
        assertEquals(List.of(new Footprint("flat", "mixed", 1 << 20, 4)), results.footprints());
    }

    @Test
    void writesTheContractsListsEvenWhenEmptyAndNoNumberThatJsonLacks() {
        Path file = folder.resolve("results.json");
        ResultsFile.write(
                run(new Benchmark("flat", "scan", "ascii", 8, 1, Double.NaN, Double.POSITIVE_INFINITY)), file);
        JsonNode json = JsonFile.read(file);
        assertEquals(1, json.get("format").intValue());
        for (String list : List.of("conformance", "costs", "footprints")) {
            assertEquals("[]", json.get(list).toString());
        }
        assertTrue(json.at("/benchmarks/0/error").isNull());
        assertTrue(json.at("/benchmarks/0/bytesAllocated").isNull());
        assertThrows(IllegalArgumentException.class, () -> time("flat", "scan", Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> new Footprint("flat", "ascii", 0, 1 / 0.0));
    }

    @Test
    void keepsForksAndTheFootprintOfWords() throws IOException {
        Results results = run(new Benchmark("flat", "scan", "ascii", 8, 1, 0.4, 0.0, "one fork", 1, null))
                .withFootprints(List.of(new Footprint("flat", "ascii", 8, 1, 7.5, null)));
        String json = ResultsFile.toJson(results);
        assertTrue(json.contains("\"forks\" : 1") && json.contains("\"wordsBytesPerCodePoint\" : 7.5"), json);
        assertEquals(results, read(json));
        namesWhatIsWrongAndWhere(json.replace("\"forks\" : 1", "\"forks\" : 0"), "\"forks\" must be from 1 up");
    }

    @Test
    void ignoresUnknownFields() throws IOException {
        Results results = read("""
                {"format": 1, "later": [1], "environment": {"moon": "full"},
                 "footprints": [{"subject": "flat", "input": "ascii", "size": 1, "bytesPerCodePoint": 1, "later": {}}]}""");
        assertEquals(List.of(new Footprint("flat", "ascii", 1, 1)), results.footprints());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {                                                | cut off at line 1
            []                                               | no "format" field
            {"format": "one"}                                | "format" must be a whole number
            {"format": 2, "costs": 7}                        | has format 2, but this version reads only up to format 1
            {"format": 1, "costs": 7}                        | costs must be a list, not 7
            {"format": 1, "costs": [null]}                   | costs[0]
            {"format": 1, "environment": {"cores": "many"}}  | environment.cores must be a number, not "many"
            {"format": 1, "conformance": [{"status": "ok"}]} | conformance[0].status must be one of pass, fail, known-failure
            {"format": 1, "conformance": [{"backend": "b"}]} | conformance[0]: "library" is missing
            """)
    void namesWhatIsWrongAndWhere(String json, String problem) {
        String message = assertThrows(InputException.class, () -> read(json)).getMessage();
        assertTrue(message.contains("bad.json") && message.contains(problem), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "error": 1           | benchmarks[0].nanos is missing
            "nanos": null        | benchmarks[0].nanos must be a number
            "nanos": -1          | benchmarks[0]: "nanos" must be a finite number from 0 up
            "nanos": "NaN"       | benchmarks[0]: "nanos" must be a finite number from 0 up
            "nanos": 1, "run": 2 | benchmarks[0].run must be from 1 to 1, not 2
            """)
    void refusesATimeThatIsNoTime(String fields, String problem) {
        namesWhatIsWrongAndWhere("""
                {"format": 1, "benchmarks": [{"subject": "s", "operation": "o", "input": "i", "size": 1, %s}]}""".formatted(fields), problem);
    }

    private Results read(String json) throws IOException {
        return ResultsFile.read(Files.writeString(folder.resolve("bad.json"), json));
    }
}
