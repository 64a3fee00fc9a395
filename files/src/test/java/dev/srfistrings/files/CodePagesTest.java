package dev.srfistrings.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mozilla.universalchardet.UniversalDetector;

class CodePagesTest extends Scratch {
    private static final String CZECH = "Náš soused každé ráno běhá kolem řeky a večer čte dětem pohádky.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1250 ISO-8859-2 | Náš soused každé ráno běhá kolem řeky a večer čte dětem pohádky.
            windows-1250 ISO-8859-2 | Sąsiad codziennie biega wzdłuż rzeki, a później czyta dzieciom książki o świecie.
            windows-1250 ISO-8859-2 | A szomszédunk minden reggel a folyó mellett fut, és késő este gyönyörű meséket olvas.
            windows-1250 ISO-8859-2 | Náš sused každé ráno behá popri rieke a večer číta deťom veľmi dlhé rozprávky.
            windows-1250 ISO-8859-2 | Vecinul nostru aleargă în fiecare dimineaţă pe lângă râu şi seara citeşte poveşti.
            windows-1250 ISO-8859-2 | Naš susjed svako jutro trči uz rijeku, a navečer kod kuće čita priče đacima.
            windows-1253 ISO-8859-7 | Άφησε το βιβλίο στο τραπέζι και βγήκε στον κήπο. Άρχιζε να νυχτώνει.
            windows-1253 ISO-8859-7 | Ο γείτονας τρέχει κάθε πρωί και γι’ αυτό κοιμάται νωρίς.
            windows-1254 ISO-8859-9 | Komşumuz her sabah ırmağın kıyısında koşar, akşamları çocuklara masal okur.
            windows-1255 ISO-8859-8 | השכן שלנו רץ כל בוקר ליד הנהר ובערב קורא סיפורים לילדים.
            windows-1255            | שָׁלוֹם לָכֶם, יְלָדִים טוֹבִים
            windows-1256 ISO-8859-6 | يركض جارنا كل صباح قرب النهر، وفي المساء يقرأ القصص للأطفال.
            windows-1257            | Mūsų kaimynas kiekvieną rytą bėgioja prie upės, o vakare skaito žurnalą.
            windows-1251 KOI8-R IBM866 ISO-8859-5 x-MacCyrillic | Наш сосед каждое утро бегает у реки, а вечером читает детям сказки.
            windows-1251 KOI8-R IBM866 ISO-8859-5 | Съседът ни тича всяка сутрин край реката, а вечер чете приказки.
            windows-1251 KOI8-U ISO-8859-5 | Наш сусід щоранку бігає біля річки, а ввечері читає їм свої казки.
            x-windows-874 | เพื่อนบ้านของเราวิ่งริมแม่น้ำทุกเช้า และอ่านนิทานให้เด็กฟังตอนเย็น
            windows-1252 | Naboen vår løper langs elva hver morgen, og på kvelden lærer han barna å lese.
            windows-1252 | Il vicino è già uscito, perché più tardi pioverà.
            windows-1252 | O vizinho não corre amanhã, porque a irmã está à espera na estação.
            windows-1252 | Nágranni okkar hleypur með ánni á hverjum morgni og les þá sögur.
            windows-1252 | We met Søren in Genève and paid £5 for the crème at Nº 7.
            x-windows-950 | 我們的鄰居每天早上在河邊跑步，晚上在家裏給孩子們說故事。
            Big5-HKSCS    | 我們的鄰居每天早上在河邊跑步，晚上在家給孩子們說佢哋嘅故事。
            GBK GB18030   | 我们的邻居每天早上在河边跑步，晚上给孩子们讲朱镕基的故事。
            windows-31j   | 隣の髙橋さんは毎朝川のそばを走り、夜は子どもに本を読みます。
            x-eucJP-Open  | 隣の人は毎朝川のそばを走り、夜は子どもに①の本を読みます。
            x-windows-949 | 우리 이웃은 아침마다 강가를 달리고 저녁에는 똠양꿍을 먹으며 아이들에게 책을 읽어 줍니다.
            """)
    void aSentenceOrManyAreReadAsSaved(String pages, String sentence) throws IOException {
        for (String page : pages.split(" ", -1)) {
            for (String content : List.of(sentence, (sentence + "\r\n").repeat(50))) {
                TextFile text = TextFile.read(file(content, page), null);

                assertEquals(content, text.content(), page);
                assertTrue(text.warning().isPresent(), page);
            }
        }
    }

    @Test
    void cluesAreGatheredAcrossMuchAscii() throws IOException {
        String content = "café\n" + "1234567\n".repeat(100_000) + CZECH;
        assertEquals(content, TextFile.read(file(content, "windows-1250"), null).content());
    }

    @Test
    void twoReadingsThatAreAsLikelyAreBothNamed() throws IOException {
        Path file = file("muž má malý dom", "ISO-8859-2"); // In windows-1250 its ž is ľ, which is Slovak too.
        assertRefused("ambiguous: it may be ISO-8859-2 or windows-1250", () -> TextFile.read(file, null));
    }

    @Test
    void detectionWorksWithoutIcu() throws Exception {
        URL[] classPath = {home(TextFile.class), home(UniversalDetector.class)};
        try (var loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            Class<?> reader = loader.loadClass(TextFile.class.getName());
            Method read = reader.getMethod("read", Path.class, Charset.class);
            Object text = read.invoke(null, file(CZECH, "windows-1250"), null);

            assertEquals(CZECH, reader.getMethod("content").invoke(text));
        }
    }

    private static URL home(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }
}
