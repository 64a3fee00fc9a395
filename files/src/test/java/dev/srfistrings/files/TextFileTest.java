package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest extends Scratch {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "a\nb\n",
                "one\r\ntwo\rthree\n\n",
                "Un café très chaud",
                "λόγος",
                "Съешь ещё этих булок\n",
                "नमस्ते दुनिया",
                "今天天气很好，我们一起去公园散步。",
                "今天天氣很好，我們一起去公園散步。\n",
                "きょうは天気がよいので、公園を歩きます。",
                "오늘은 날씨가 좋습니다",
                "😀😁😂",
                "𞤀𞤁𞤂",
                "日本語のテキスト",
                "aλ語😀\uFEFFz"
            })
    void everyUnicodeFormGivesTheSameCharacters(String content) throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String marks : List.of("", "\uFEFF", "\uFEFF\uFEFF")) {
                TextFile text = TextFile.read(file(marks + content, encoding), null);

                assertEquals(content, text.content(), encoding);
                assertEquals(encoding, text.encoding().name());
                assertEquals(!marks.isEmpty(), text.byteOrderMark());
            }
        }
    }

    @Test
    void charactersSurviveTheEdgesOfChunks() throws IOException {
        String content = "a😀λ".repeat(70_000);
        assertEquals(content, TextFile.read(file(content, "UTF-8"), null).content());
        assertEquals(210_000, TextFile.read(file(content, "UTF-16BE"), null).characters());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1252 | Le garçon a déjà mangé son gâteau près de la fenêtre – “très bon”, dit-il.
            windows-1252 | Un café au lait
            windows-1252 | Grüße aus München, schöne Straße.
            windows-1251 | Вчера мы долго гуляли по старому городу и говорили о том, как быстро проходит лето.
            KOI8-R       | Вчера мы долго гуляли по старому городу и говорили о том, как быстро проходит лето.
            ISO-8859-7   | Χθες περπατήσαμε για πολλή ώρα στην παλιά πόλη και μιλήσαμε για το καλοκαίρι που πέρασε.
            windows-1253 | Άρχισε να βρέχει, και περπατήσαμε για πολλή ώρα στην παλιά πόλη μιλώντας για το καλοκαίρι.
            windows-31j  | きのうは古い町をゆっくり歩いて、夏が早く過ぎることについて話しました。①
            ISO-2022-JP  | きのうは古い町をゆっくり歩いて、夏が早く過ぎることについて話しました。
            GB18030      | 昨天我们在老城里走了很久，一直在说夏天过得有多快，大家都不想回家。
            GB18030      | 使用Java的String类和Scheme的string库来处理UTF8文本和API调用
            EUC-KR       | 어제 우리는 오래된 도시를 한참 걸으면서 여름이 얼마나 빨리 지나가는지 이야기했습니다.
            """)
    void aCodePageIsDetectedAndNamedInAWarning(String encoding, String content) throws IOException {
        TextFile text = TextFile.read(file(content, encoding), null);

        assertEquals(content, text.content());
        assertTrue(text.warning().orElseThrow().contains(text.encoding().name()));
    }

    @Test
    void aCodePageIsFoundAfterMuchAscii() throws IOException {
        String content = "plain words\n".repeat(50_000) + "Un café très chaud\n";
        assertEquals(content, TextFile.read(file(content, "windows-1252"), null).content());
    }

    @Test
    void aStatedEncodingOverridesDetectionButNotAMark() throws IOException {
        TextFile stated = TextFile.read(file("é", "UTF-8"), ISO_8859_1);
        assertEquals("Ã©", stated.content());
        assertTrue(stated.warning().isEmpty());

        TextFile marked = TextFile.read(file("\uFEFFé", "UTF-16LE"), ISO_8859_1);
        assertEquals("é", marked.content());
        assertTrue(marked.markContradicts(ISO_8859_1));
        assertFalse(marked.markContradicts(UTF_16));
    }

    @Test
    void aStatedUtf16FindsItsByteOrder() throws IOException {
        assertEquals("word", TextFile.read(file("word", "UTF-16LE"), UTF_16).content());
        assertEquals("word", TextFile.read(file("word", "UTF-16BE"), UTF_16).content());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cebb 0a cebb ff cebb     | is not valid UTF-8: byte 0xFF at offset 5 (line 2)
            cebb cebb e8aa           | ends in the middle of a character of UTF-8: byte 0xE8 at offset 4
            6162 63c3                | ends in the middle of a character of UTF-8: byte 0xC3 at offset 3
            6162 e282 2063           | is not valid UTF-8: byte 0xE2 at offset 2
            efbbbf 61e9 62           | is not valid UTF-8: byte 0xE9 at offset 4
            fffe 6100 62             | ends in the middle of a character of UTF-16LE: byte 0x62 at offset 4
            6100 6200 6300 6400 65   | ends in the middle of a character of UTF-16LE: byte 0x65 at offset 8
            fffe 6100 00d8 6200      | is not valid UTF-16LE: byte 0x00 at offset 4
            0000feff 00000061 0000d800 | is not valid UTF-32BE: byte 0x00 at offset 8
            0000feff 0000d83d 0000de00 | is not valid UTF-32BE: byte 0x00 at offset 4
            fffe0000 0a000000 3dd80000 00de0000 | is not valid UTF-32LE: byte 0x3D at offset 8 (line 2)
            4e00 004e                | ambiguous: it may be UTF-16LE or UTF-16BE
            89504e47 0d0a1a0a 0000000d 49484452 00000001 00000001 | binary data, not text: control byte 0x00 at offset 8
            0000 0000 0000 0000      | binary
            efbbbf                   | is empty but for a byte-order mark
            ''                       | is empty
            1f8b 0800                | the gzip data is cut off
            1f8b 0100 0000           | the gzip data is damaged
            """)
    void aBadFileIsRefusedWithItsCause(String hex, String cause) throws IOException {
        Path file = file(HexFormat.of().parseHex(hex.replace(" ", "")));
        assertRefused(cause, () -> TextFile.read(file, null));
    }

    @Test
    void randomBytesAreBinary() throws IOException {
        Random random = new Random(135);
        for (int i = 0; i < 50; i++) {
            byte[] noise = new byte[2000];
            random.nextBytes(noise);
            Path file = file(noise);
            assertRefused("binary", () -> TextFile.read(file, null));
        }
    }

    @Test
    void aFewControlCharactersDoNotMakeTextBinary() throws IOException {
        String content = "\u001B[1mbold\u001B[0m and a page break\f\n".repeat(10) + "\0";
        assertEquals(content, TextFile.read(file(content, "UTF-8"), null).content());
        assertEquals(
                "a\0\0\0\0", TextFile.read(file("a\0\0\0\0", "UTF-8"), UTF_8).content());
    }

    @Test
    void aDocumentMayBeEmpty() throws IOException {
        assertEquals("", TextFile.readDocument(file()).content());
    }

    @Test
    void aGzippedTextIsUnzipped() throws IOException {
        TextFile text = TextFile.read(file(gzip("λ text".getBytes(UTF_16LE))), null);
        assertEquals("λ text", text.content());
        assertTrue(text.gzipped());
    }

    @Test
    void whatIsNoFileIsRefused() {
        assertRefused("absent: no such file", () -> TextFile.read(folder.resolve("absent"), null));
        assertRefused("is a folder", () -> TextFile.read(folder, null));
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        Path file = file();
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((128 << 20) + 1);
        }
        assertRefused("larger than the limit of 128 MiB", () -> TextFile.read(file, null));
    }

    @Test
    void theLimitAlsoHoldsAfterUnzipping() throws IOException {
        byte[] mebibyte = new byte[1 << 20];
        Arrays.fill(mebibyte, (byte) 'a');
        Path file = file(Collections.nCopies(129, gzip(mebibyte)).toArray(byte[][]::new));
        assertRefused("limit of 128 MiB when unzipped", () -> TextFile.read(file, null));
    }
}
