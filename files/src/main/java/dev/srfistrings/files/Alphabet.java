package dev.srfistrings.files;

import java.lang.Character.UnicodeScript;
import java.util.List;

/** The letters beyond ASCII that a language uses, in lower case and roughly from the commonest to the rarest. */
enum Alphabet {
    ALBANIAN("ëç"),
    CATALAN("óéàèíòçúïü"),
    DANISH("åøæé"),
    DUTCH("ëéïèöü"),
    ESTONIAN("äõüöšž"),
    FAROESE("ðíáøóúæý"),
    FRENCH("éàèêçôîùâûœëï"),
    GAELIC("àèòìù"),
    GERMAN("üäöß"),
    ICELANDIC("ðáíþóæöúéý"),
    ITALIAN("èàùòéì"),
    PORTUGUESE("ãçáéíóêõúàâô"),
    SPANISH("óíáéñúü"),
    SWEDISH("äåöé"),
    CROATIAN("čšžćđ"),
    CZECH("íáěéřýčžšůúňťďó"),
    HUNGARIAN("éáöóőíüúű"),
    POLISH("łęążóśćńź"),
    ROMANIAN("ăşţîâ"),
    SLOVAK("áíýčéúžšťľóňôďäĺŕ"),
    TURKISH("ıüşçğöİâîû"),
    LATVIAN("āēīšūņļžķģč"),
    LITHUANIAN("šėųžįąūčę"),
    BELARUSIAN("аніыреклсвтдмуўяпозьцбгчэхшйжюёф"),
    BULGARIAN("аеоинтрсвлдкпмзъягубчцжщйшхфюь"),
    RUSSIAN("оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"),
    SERBIAN("аеионртсудвкмпјлзгбшчцњжћљфхђџќѓѕ"),
    UKRAINIAN("оаниівтерсклудмпязьбгчйхцжюшєїщфґ"),
    GREEK("αοτεινρσηπκμυςλίάέόδγήωύχθώφβξζψϊϋΐΰ"),
    HEBREW("יוהלתרמאבשנעדםקחפכסןגטצזךףץ"),
    ARABIC("اليمونرتبةدعفهسكقأحجىصطخشإذضزثغئءظآؤ"),
    PERSIAN("ايردنهومتبسشکكلزگفخقعجآپحصطچضظذغثژئ"),
    THAI("านรอก่เงม้ยลวดัีทตสบิหะไปคแขพจชืใู็ุำ์โึผถซณญศษธภฟๆฐฉฝฮฤฏฎ๊๋ฯฑฒฆฬฌ");

    static final List<Alphabet> WESTERN = List.of(
            ALBANIAN,
            CATALAN,
            DANISH,
            DUTCH,
            ESTONIAN,
            FAROESE,
            FRENCH,
            GAELIC,
            GERMAN,
            ICELANDIC,
            ITALIAN,
            PORTUGUESE,
            SPANISH,
            SWEDISH);
    static final List<Alphabet> CENTRAL = List.of(CROATIAN, CZECH, HUNGARIAN, POLISH, ROMANIAN, SLOVAK);
    static final List<Alphabet> CYRILLIC = List.of(BELARUSIAN, BULGARIAN, RUSSIAN, SERBIAN, UKRAINIAN);

    /** In the unit of {@link Spelling}. A name from abroad has such letters, so they rule nothing out. */
    private static final double FOREIGN_LETTER = 7;

    /** The commonest letter is taken to be e to this power times as common as the rarest, in a long alphabet. */
    private static final double WIDEST_SPREAD = 3.6;

    private final String letters;

    Alphabet(String letters) {
        this.letters = letters;
    }

    boolean isLatin() {
        return UnicodeScript.of(letters.charAt(0)) == UnicodeScript.LATIN;
    }

    /** Returns minus the logarithm of the letter's share, if the shares fall by one factor from rank to rank. */
    double surprise(char letter) {
        int rank = Math.max(letters.indexOf(letter), letters.indexOf(Character.toLowerCase(letter)));
        if (rank < 0) {
            return FOREIGN_LETTER;
        }
        double step = Math.min(0.2, WIDEST_SPREAD / letters.length());
        return rank * step + Math.log(Math.expm1(-step * letters.length()) / Math.expm1(-step));
    }
}
