package dev.srfistrings.bench.inputs;

import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Words from the names that CLDR gives to countries and languages, by the width of their widest character. */
enum Vocabulary {
    ASCII("[A-Za-z]", "[a-z]", "en", "id"),
    LATIN("[[:L:]&[\\u0000-\\u00FF]]", "[\\u00C0-\\u00FF]", "fr", "de", "pt", "is"),
    GREEK_AND_CYRILLIC("[[:L:]&[\\u0370-\\u04FF]]", "[:L:]", "el", "ru"),
    CJK("[[:L:]&[\\u3000-\\uD7A3]]", "[:L:]", "zh", "ja", "ko"),
    ASTRAL("[[[:L:][:M:]]&[\\U00010000-\\U0001FFFF]]", "[:L:]", "ff_Adlm", "ccp");

    private final String letters;
    private final String typicalLetters;
    private final String locales;

    Vocabulary(String letters, String typicalLetters, String... locales) {
        this.letters = letters;
        this.typicalLetters = typicalLetters;
        this.locales = String.join(" ", locales);
    }

    /** A vocabulary that has been read. */
    record Words(List<String> all, String opening) {
        String draw(Random random) {
            return all.get(random.nextInt(all.size()));
        }
    }

    /** Reads the words. The opening is the start of one, and its first letter has the vocabulary's full width. */
    Words read() {
        UnicodeSet allowed = new UnicodeSet(letters).freeze();
        List<String> words = Arrays.stream(locales.split(" ", -1))
                .flatMap(locale -> names(new ULocale(locale)))
                .flatMap(name -> Arrays.stream(name.split("[ -]", -1)))
                .filter(word -> !word.isEmpty() && allowed.containsAll(word))
                .toList();
        UnicodeSet typical = new UnicodeSet(typicalLetters);
        String opening = words.stream()
                .filter(word -> typical.contains(word.codePointAt(0)) && word.codePointCount(0, word.length()) >= 3)
                .map(word -> word.substring(0, word.offsetByCodePoints(0, 3)))
                .findFirst()
                .orElseThrow();
        return new Words(words, opening);
    }

    /** Where CLDR has no name, ICU answers with the code, which is no word. */
    private static Stream<String> names(ULocale locale) {
        List<String> names = new ArrayList<>();
        for (String country : ULocale.getISOCountries()) {
            names.add(ULocale.getDisplayCountry("und_" + country, locale).replace(country, ""));
        }
        for (String language : ULocale.getISOLanguages()) {
            String name = ULocale.getDisplayLanguage(language, locale);
            names.add(name.equals(language) ? "" : name);
        }
        return names.stream();
    }
}
