package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupersetsTest extends Scratch {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Big5        | x-windows-950 | 家裏有€
            Big5        | Big5-HKSCS    | 佢哋嘅書
            GB2312      | GBK           | 朱镕基說
            GBK         | GB18030       | 笑😀
            GBK         | x-mswin-936   | 五€整
            Shift_JIS   | windows-31j   | ①髙橋
            EUC-JP      | x-eucJP-Open  | ①番
            EUC-KR      | x-windows-949 | 똠방각하
            US-ASCII    | windows-1252  | café
            ISO-8859-1  | windows-1252  | “café” – 5 €
            ISO-8859-8  | windows-1255  | שָׁלוֹם
            ISO-8859-9  | windows-1254  | “ağaç”
            TIS-620     | x-windows-874 | “น้ำ”…
            ISO-8859-11 | x-windows-874 | “น้ำ”…
            """)
    void aNamedPageGivesWayToTheSupersetThatTheFileNeeds(String named, String saved, String content)
            throws IOException {
        assertEquals(
                content,
                TextFile.read(file(content, saved), Charset.forName(named)).content());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shift_JIS  | 8160 817c | 〜−
            GB2312     | a1a4 a1aa | ・―
            Big5       | a145      | •
            ISO-8859-1 | 61 81 93  | a\u0081\u0093
            """)
    void aNamedPageKeepsTheCharactersThatItsSupersetWouldChange(String named, String hex, String content)
            throws IOException {
        Path file = file(HexFormat.of().parseHex(hex.replace(" ", "")));
        assertEquals(content, TextFile.read(file, Charset.forName(named)).content());
    }

    @Test
    void utf8UnderAWrongNameIsStillRefused() throws IOException {
        Path file = file("café", "UTF-8");
        assertRefused("is not valid US-ASCII", () -> TextFile.read(file, US_ASCII));
    }

    @Test
    void damageIsReportedWhereTheSupersetStops() throws IOException {
        Path file = file(HexFormat.of().parseHex("f9d8f9d8ff20"));
        assertRefused("byte 0xFF at offset 4", () -> TextFile.read(file, Charset.forName("Big5")));
    }
}
