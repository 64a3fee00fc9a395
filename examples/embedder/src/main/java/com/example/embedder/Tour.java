package com.example.embedder;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.LineReader;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.TextMatcher;
import dev.srfistrings.core.CharSets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.PrimitiveIterator;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** The snippets of the guide to embedding. The comment on a line that prints is what it prints. */
public final class Tour {
    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private Tour() {}

    public static void main(String[] args) throws IOException {
        Backend backend = Backend.named("utf8");

        Tour tour = new Tour();
        tour.texts(backend);
        tour.bytes(backend);
        tour.loops(backend);
        tour.lines(backend);
        tour.regexes(backend);
        tour.streams(backend);
        tour.mutableStrings(backend);
        tour.cursors(backend);
        tour.threads(backend);
    }

    private void texts(Backend backend) {
        Srfi135 texts = backend.srfi135();
        Text line = backend.text("😀 Straße, 12");
        out.println(line.length()); // 12
        out.println(texts.contains(line, "12")); // 10
        out.println(texts.index(line, CharSet.of('?'))); // -1
        out.println(texts.upcase(texts.subtext(line, 2, 8))); // STRASSE
        out.println(texts.split(line, " ").size()); // 3
        out.println(texts.index(line, CharSets.LETTER, 3)); // 3
    }

    private void bytes(Backend backend) {
        byte[] utf8 = backend.srfi135().toUtf8(backend.text("naïve"));
        out.println(backend.srfi135().fromUtf8(utf8)); // naïve
        out.println(backend.lenientText(new byte[] {'a', (byte) 0xFF})); // a�
    }

    private void loops(Backend backend) {
        int digits = 0;
        for (PrimitiveIterator.OfInt chars = backend.text("😀 12 ٣").walk(); chars.hasNext(); ) {
            digits += Character.isDigit(chars.nextInt()) ? 1 : 0;
        }
        out.println(digits); // 3
    }

    private void lines(Backend backend) {
        Text page = backend.text("one\r\n😀 e\u0301!");
        out.println(page.lineCount()); // 2
        out.println(backend.line(page, 0)); // one
        out.println(page.lineOf(7)); // 1
        out.println(page.toUtf16Offset(7)); // 8
        out.println(page.nextGrapheme(7)); // 9
    }

    private void regexes(Backend backend) {
        Text line = backend.text("😀 Straße, 12 x");
        TextMatcher number = line.matcher(Pattern.compile("\\d+"));
        number.find();
        out.println(backend.srfi135().subtext(line, number.start(), number.end())); // 12
    }

    private void streams(Backend backend) throws IOException {
        InputStream in = new ByteArrayInputStream("é\nb".getBytes(StandardCharsets.UTF_8));
        try (LineReader lines = backend.readLines(in)) {
            out.println(lines.readLine()); // é
        }
    }

    private void mutableStrings(Backend backend) {
        MutableText draft = backend.mutable(backend.text("hello world"));
        draft.set(0, 'H');
        Text saved = draft.toText();
        draft.replaceWithString(6, 11, "🌍");
        draft.appendChar('!');
        out.println(draft); // Hello 🌍!
        out.println(saved); // Hello world
    }

    private void cursors(Backend backend) {
        Srfi130 strings = backend.srfi130();
        Text entry = backend.text("größe=42");
        long equals = strings.index(entry, CharSet.of('='));
        long value = strings.cursorNext(entry, equals);
        out.println(strings.subtext(entry, value, strings.cursorEnd(entry))); // 42
        out.println(strings.cursorToIndex(entry, equals)); // 5
    }

    private void threads(Backend backend) {
        MutableText log = backend.mutable(backend.text("one"));
        Text snapshot = log.toText();
        CompletableFuture<Text> shouted =
                CompletableFuture.supplyAsync(() -> backend.srfi135().upcase(snapshot));
        log.append(backend.text(" two"));
        out.println(shouted.join()); // ONE
    }
}
