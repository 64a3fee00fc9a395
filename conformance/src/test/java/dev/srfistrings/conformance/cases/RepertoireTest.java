package dev.srfistrings.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import dev.srfistrings.conformance.scheme.Str;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kit's tables against ICU4J, which knows the latest Unicode and when each character came. */
class RepertoireTest {
    private static final UnicodeSet CASED = new UnicodeSet("[:Cased:]").freeze();

    @ParameterizedTest
    @CsvSource({"UNICODE_5, 5.0", "UNICODE_13, 13.0"})
    void theCasedCharactersAreThoseThatMapWithinTheVersion(Repertoire repertoire, String version) {
        UnicodeSet assigned = new UnicodeSet("[:Age=" + version + ":]");
        UnicodeSet stable = new UnicodeSet();
        for (String letter : new UnicodeSet(CASED).retainAll(assigned)) {
            if (mappingsOf(letter).allMatch(assigned::containsAll)) {
                stable.add(letter);
            }
        }
        // These two were assigned long before they became cased.
        stable.remove(0x10FC).remove(0xAB69);

        assertEquals(setOf(Repertoire.sociable(Str.of(String.join("", stable)))), setOf(repertoire.cased()));
    }

    @Test
    void noCharacterThatIsCalledUncasedHasACase() {
        assertEquals(new UnicodeSet(), setOf(Repertoire.uncased()).retainAll(CASED));
    }

    @Test
    void whitespaceIsUnicodesAndNoNearBlankIs() {
        UnicodeSet whitespace = new UnicodeSet("[:White_Space:]");

        assertEquals(whitespace, setOf(Repertoire.WHITESPACE));
        assertEquals(new UnicodeSet(), setOf(Repertoire.NEAR_BLANKS).retainAll(whitespace));
    }

    private static Stream<String> mappingsOf(String letter) {
        int ch = letter.codePointAt(0);
        return Stream.of(
                UCharacter.toUpperCase(ULocale.ROOT, letter),
                UCharacter.toLowerCase(ULocale.ROOT, letter),
                UCharacter.foldCase(letter, true),
                Character.toString(UCharacter.toUpperCase(ch)),
                Character.toString(UCharacter.toTitleCase(ch)));
    }

    private static UnicodeSet setOf(Str chars) {
        return new UnicodeSet().addAll(chars.toString());
    }
}
