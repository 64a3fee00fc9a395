package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks every code point against the Unicode Character Database, which may be older than ICU4J's tables. */
class UnicodeDatabaseTest {
    private static final int CATEGORY = 2;
    private static final int SIMPLE_UPPER = 12;
    private static final int SIMPLE_LOWER = 13;
    private static final int SIMPLE_TITLE = 14;

    private static UnicodeDatabase database;

    private final Backend backend = PlainBackend.INSTANCE;
    private final Srfi13 srfi13 = backend.srfi13();
    private final Srfi135 srfi135 = backend.srfi135();

    @BeforeEach
    void load() throws IOException {
        boolean installed = Files.exists(UnicodeDatabase.FOLDER.resolve("UnicodeData.txt"));
        String advice = "install Debian's unicode-data to check Unicode's tables";
        assertTrue(installed || !"true".equals(System.getenv("CI")), advice);
        assumeTrue(installed, advice);
        if (database == null) {
            database = new UnicodeDatabase();
        }
    }

    @Test
    void simpleMappings() {
        assertMapping(ch -> simple(ch, SIMPLE_UPPER), srfi13::upcase);
        assertMapping(ch -> simple(ch, SIMPLE_LOWER), srfi13::downcase);
        assertMapping(ch -> simple(ch, SIMPLE_TITLE), srfi13::titlecase);
    }

    @Test
    void fullMappingsAndFolding() {
        assertMapping(ch -> full(ch, 3, SIMPLE_UPPER), srfi135::upcase);
        assertMapping(ch -> full(ch, 1, SIMPLE_LOWER), srfi135::downcase);
        assertMapping(ch -> full(ch, 2, SIMPLE_TITLE), srfi135::titlecase);
        assertMapping(ch -> database.fullFolding.getOrDefault(ch, Character.toString(ch)), srfi135::foldcase);
    }

    @Test
    void srfi13IgnoresCaseByUpcasingAndThenDowncasing() {
        known().forEach(ch -> {
            Text folded = backend.text(simple(simple(ch, SIMPLE_UPPER).codePointAt(0), SIMPLE_LOWER));
            assertTrue(srfi13.isEqualCi(srfi135.of(ch), folded), () -> name(ch));
            assertEquals(srfi13.hashCi(folded), srfi13.hashCi(srfi135.of(ch)), () -> name(ch));
        });
    }

    @Test
    void srfi13DowncasesAfterEveryCasedCharacter() {
        known().filter(database.cased::get)
                // Unicode 17 moved this one from Ll to Lo.
                .filter(ch -> ch != 0x295)
                .forEach(ch ->
                        assertEquals('a', srfi13.titlecase(srfi135.of(ch, 'A')).ref(1), () -> name(ch)));
    }

    @Test
    void whitespace() {
        CharSet.FULL.codePoints().forEach(ch -> {
            String[] row = database.characters.get(ch);
            boolean bySrfi14 = (row != null && row[CATEGORY].startsWith("Z")) || (ch >= 0x9 && ch <= 0xD);
            Text one = srfi135.of(ch);
            assertEquals(bySrfi14, srfi13.trim(one).isEmpty(), () -> name(ch));
            assertEquals(database.whiteSpace.get(ch), srfi135.trim(one).isEmpty(), () -> name(ch));
            assertEquals(
                    database.whiteSpace.get(ch), backend.srfi130().trim(one).isEmpty(), () -> name(ch));
        });
    }

    private void assertMapping(IntFunction<String> expected, Function<Text, Textual> mapping) {
        known().forEach(ch -> {
            String actual = mapping.apply(srfi135.of(ch)).toString();
            // A later version may give an old letter a partner that this database lacks.
            if (actual.codePoints().allMatch(database.characters::containsKey)) {
                assertEquals(expected.apply(ch), actual, () -> name(ch));
            } else {
                assertEquals(Character.toString(ch), expected.apply(ch), () -> name(ch));
            }
        });
    }

    private static IntStream known() {
        return CharSet.FULL.codePoints().filter(database.characters::containsKey);
    }

    private static String simple(int ch, int field) {
        String mapped = database.characters.get(ch)[field];
        if (mapped.isEmpty()) {
            return field == SIMPLE_TITLE ? simple(ch, SIMPLE_UPPER) : Character.toString(ch);
        }
        return UnicodeDatabase.string(mapped);
    }

    private static String full(int ch, int specialField, int simpleField) {
        String[] special = database.specialCasing.get(ch);
        return special == null ? simple(ch, simpleField) : UnicodeDatabase.string(special[specialField]);
    }

    private static String name(int ch) {
        return "U+%04X".formatted(ch);
    }
}
