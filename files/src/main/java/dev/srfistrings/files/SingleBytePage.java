package dev.srfistrings.files;

import java.nio.charset.Charset;
import java.util.List;

/** The code pages of one byte a character that are detected. Of two that give the same text, the first is named. */
enum SingleBytePage {
    WESTERN("windows-1252", Alphabet.WESTERN, "ISO-8859-1"),
    CENTRAL("windows-1250", Alphabet.CENTRAL, "ISO-8859-2"),
    CENTRAL_ISO("ISO-8859-2", Alphabet.CENTRAL, "windows-1250"),
    TURKISH("windows-1254", List.of(Alphabet.TURKISH), "ISO-8859-9"),
    BALTIC("windows-1257", List.of(Alphabet.LATVIAN, Alphabet.LITHUANIAN)),
    CYRILLIC("windows-1251", Alphabet.CYRILLIC),
    KOI8_R("KOI8-R", Alphabet.CYRILLIC),
    KOI8_U("KOI8-U", Alphabet.CYRILLIC, "KOI8-R"),
    CYRILLIC_DOS("IBM866", Alphabet.CYRILLIC),
    CYRILLIC_ISO("ISO-8859-5", Alphabet.CYRILLIC),
    CYRILLIC_MAC("x-MacCyrillic", Alphabet.CYRILLIC),
    CYRILLIC_IBM("IBM855", Alphabet.CYRILLIC),
    GREEK_ISO("ISO-8859-7", List.of(Alphabet.GREEK), "windows-1253"),
    GREEK("windows-1253", List.of(Alphabet.GREEK), "ISO-8859-7"),
    HEBREW("windows-1255", List.of(Alphabet.HEBREW), "ISO-8859-8", "ISO-8859-8-I"),
    HEBREW_ISO("ISO-8859-8", List.of(Alphabet.HEBREW), "ISO-8859-8-I"),
    ARABIC("windows-1256", List.of(Alphabet.ARABIC, Alphabet.PERSIAN)),
    ARABIC_ISO("ISO-8859-6", List.of(Alphabet.ARABIC)),
    THAI("x-windows-874", List.of(Alphabet.THAI), "TIS-620");

    private final String charsetName;

    @SuppressWarnings("ImmutableEnumChecker") // From List.of.
    private final List<Alphabet> alphabets;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> lookalikes;

    /** The lookalikes are pages that detectors take this one for, as they share most of its letters. */
    SingleBytePage(String charsetName, List<Alphabet> alphabets, String... lookalikes) {
        this.charsetName = charsetName;
        this.alphabets = alphabets;
        this.lookalikes = List.of(lookalikes);
    }

    boolean isSupported() {
        return Charset.isSupported(charsetName);
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    List<Alphabet> alphabets() {
        return alphabets;
    }

    boolean isLatin() {
        return alphabets.get(0).isLatin();
    }

    boolean isRare() {
        return this == CYRILLIC_MAC || this == CYRILLIC_IBM;
    }

    boolean mayBeDetectedAs(String name) {
        return charsetName.equals(name) || lookalikes.contains(name);
    }
}
