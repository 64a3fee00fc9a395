package dev.srfistrings.core.casing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.CaseMap;
import com.ibm.icu.text.UnicodeSet;
import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.core.CharSets;
import dev.srfistrings.core.FlatBackends;
import dev.srfistrings.core.PlainBackend;
import dev.srfistrings.core.unicode.SimpleCase;
import dev.srfistrings.core.unicode.Trait;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the generated tables, and the rules that use them, to ICU4J itself. */
class IcuAgreementTest {
    /** One or two of each class that the rules for words and for the final sigma tell apart. */
    private static final int[] TELLING_CHARS =
            "aaZZΣΣσßİıǅŉﬁᾳ 1٣.,:;'\"’·_-@\n\rאבªʰℹⓂ😀𐐀カー中ひ한ᄀไัກ\u0301\u0345\u00AD\u200D\u200B\u202F"
                    .codePoints()
                    .toArray();

    /** Where ICU asks its dictionaries, our rules may part from it. */
    private static final Pattern NEEDS_DICTIONARY = Pattern.compile("[ไัກ]{2}|[カー中ひ]{2}");

    private final SplittableRandom random = new SplittableRandom(15);

    @Test
    void everyCharacterHasItsMappings() {
        CharSet.FULL.codePoints().forEach(ch -> {
            Supplier<String> name = () -> "U+%04X".formatted(ch);
            assertEquals(UCharacter.toUpperCase(ch), SimpleCase.upcase(ch), name);
            assertEquals(UCharacter.toLowerCase(ch), SimpleCase.downcase(ch), name);
            assertEquals(UCharacter.toTitleCase(ch), SimpleCase.titlecaser().applyAsInt(ch), name);
            assertEquals(UCharacter.toLowerCase(UCharacter.toUpperCase(ch)), SimpleCase.fold(ch), name);
            assertEquals(UCharacter.hasBinaryProperty(ch, UProperty.CASED), Trait.CASED.holdsFor(ch), name);
        });
    }

    @Test
    @Tag("slow")
    void everyAssignedCharacterConvertsAloneAndBetweenLetters() {
        new UnicodeSet("[[:^C:][:Cc:][:Cf:]-[:Unified_Ideograph:]-[\\uAC02-\\uD7A3]]")
                .forEach(alone -> assertConversions(FlatBackends.FIXED, alone + " aΣ" + alone + "B 1" + alone + "2c"));
    }

    @Test
    void wordsEndWhereIcuEndsThem() {
        for (int trial = 0; trial < 60_000; trial++) {
            String string = tellingString();
            if (!NEEDS_DICTIONARY.matcher(string).find()) {
                assertConversions(trial % 2 == 0 ? FlatBackends.UTF8 : PlainBackend.INSTANCE, string);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"iPhoneรุ่นใหม่ของapple", "aไทยb", "wifiで接続するpc", "a_カー_b"})
    void aWordThatRunsOnIntoAScriptWithoutSpacesEndsThere(String string) {
        assertConversions(FlatBackends.FIXED, string);
    }

    private String tellingString() {
        int[] chars = random.ints(random.nextInt(9), 0, TELLING_CHARS.length)
                .map(slot -> TELLING_CHARS[random.nextInt(3) == 0 ? slot % 4 : slot])
                .toArray();
        return new String(chars, 0, chars.length);
    }

    private static void assertConversions(Backend backend, String string) {
        Srfi135 srfi135 = backend.srfi135();
        Text text = backend.text(string);
        Supplier<String> shown = () ->
                string.codePoints().mapToObj(Integer::toHexString).toList().toString();
        assertEquals(
                CaseMap.toUpper().apply(Locale.ROOT, string),
                srfi135.upcase(text).toString(),
                shown);
        assertEquals(
                CaseMap.toLower().apply(Locale.ROOT, string),
                srfi135.downcase(text).toString(),
                shown);
        assertEquals(CaseMap.fold().apply(string), srfi135.foldcase(text).toString(), shown);
        assertTrue(srfi135.isEqualCi(text, backend.text(CaseMap.fold().apply(string))), shown);
        assertEquals(
                CaseMap.toTitle().adjustToCased().apply(Locale.ROOT, null, string),
                srfi135.titlecase(text).toString(),
                shown);
    }

    @Test
    void theOrderWithoutCaseIsThatOfTheFoldings() {
        Backend backend = FlatBackends.FIXED;
        for (int trial = 0; trial < 20_000; trial++) {
            String common = tellingString();
            String first = common + tellingString();
            String second = CaseMap.toUpper().apply(Locale.ROOT, common) + tellingString();
            int order = Arrays.compare(
                    CaseMap.fold().apply(first).codePoints().toArray(),
                    CaseMap.fold().apply(second).codePoints().toArray());

            assertEquals(
                    order < 0,
                    backend.srfi135().isLessCi(backend.text(first), backend.text(second)),
                    first + " " + second);
            assertEquals(
                    order == 0,
                    backend.srfi135().isEqualCi(backend.text(first), backend.text(second)),
                    first + " " + second);
        }
    }

    @Test
    void theStandardSetsAreTheirCategories() {
        Map.of(
                        "[:Ll:]",
                        CharSets.LOWER_CASE,
                        "[:Lu:]",
                        CharSets.UPPER_CASE,
                        "[:Lt:]",
                        CharSets.TITLE_CASE,
                        "[:L:]",
                        CharSets.LETTER,
                        "[:Nd:]",
                        CharSets.DIGIT,
                        "[:P:]",
                        CharSets.PUNCTUATION,
                        "[:S:]",
                        CharSets.SYMBOL,
                        "[[:Zs:]\\t]",
                        CharSets.BLANK,
                        "[0-9A-Fa-f]",
                        CharSets.HEX_DIGIT,
                        "[[:L:][:Nd:][:P:][:S:][[[:M:][:N:]]-[\\u0000-\\u00FF]]]",
                        CharSets.GRAPHIC)
                .forEach((pattern, set) -> {
                    UnicodeSet expected = new UnicodeSet(pattern).freeze();
                    assertEquals(
                            0,
                            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                                    .filter(ch -> expected.contains(ch) != set.test(ch))
                                    .count(),
                            pattern);
                });
    }
}
