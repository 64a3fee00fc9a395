package dev.srfistrings.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFileTest extends Scratch {
    @Test
    void readsAMarkedUtf16Document() throws IOException {
        assertEquals(
                "λ",
                JsonFile.read(file("\r\n{\"name\": \"λ\"}\r\n\r\n", "UTF-16"))
                        .get("name")
                        .textValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '               | is empty
            {"a": [1,         | the JSON is cut off at line 1, column 10
            {"a": "b          | the JSON is cut off
            {"a": 1} {"a": 2} | has more after its JSON value, at line 1, column 10
            {"a": 1, "a": 2}  | Duplicate field 'a'
            {"a" 1}           | is not valid JSON at line 1, column 6
            """)
    void badJsonIsRefusedWithItsCause(String json, String cause) throws IOException {
        Path file = file(json, "UTF-8");
        assertRefused(cause, () -> JsonFile.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1}", "[NaN]", "[+1]", "[1] // note", "{}}"})
    void aRefusalSaysNothingOfTheParsersSettings(String json) throws IOException {
        Path file = file(json, "UTF-8");
        String message =
                assertThrows(InputException.class, () -> JsonFile.read(file)).getMessage();
        assertFalse(message.contains("Feature"), message);
    }

    @Test
    void aCodePageIsRefusedByName() throws IOException {
        Path file = file("[\"Un café très chaud\"]", "windows-1252");
        assertRefused("looks like windows-1252; save it as UTF-8", () -> JsonFile.read(file));
    }

    @Test
    void nestingIsLimited() throws IOException {
        assertEquals(
                1,
                JsonFile.read(file("[".repeat(100) + "]".repeat(100), "UTF-8")).size());

        Path file = file("[".repeat(101) + "]".repeat(101), "UTF-8");
        assertRefused("nesting is deeper than the limit of 100 levels", () -> JsonFile.read(file));
    }
}
