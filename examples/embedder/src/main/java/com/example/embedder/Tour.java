package com.example.embedder;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** The snippets of the guide to embedding. The comment on a line that prints is what it prints. */
public final class Tour {
    private final PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private Tour() {}

    public static void main(String[] args) {
        Backend backend = Backend.named("utf8");

        Tour tour = new Tour();
        tour.texts(backend);
        tour.bytes(backend);
        tour.mutableStrings(backend);
        tour.cursors(backend);
        tour.threads(backend);
    }

    private void texts(Backend backend) {
        Srfi135 texts = backend.srfi135();
        Text line = backend.text("😀 Straße, 12");
        out.println(line.length()); // 12
        out.println(texts.contains(line, backend.text("12"))); // 10
        out.println(texts.index(line, CharSet.of('?'))); // -1
        out.println(texts.upcase(texts.subtext(line, 2, 8))); // STRASSE
        out.println(texts.split(line, backend.text(" ")).size()); // 3
        out.println(Pattern.compile("\\d+").matcher(line.asCharSequence()).find()); // true
    }

    private void bytes(Backend backend) {
        byte[] utf8 = backend.srfi135().toUtf8(backend.text("naïve"));
        out.println(backend.srfi135().fromUtf8(utf8)); // naïve
        out.println(backend.lenientText(new byte[] {'a', (byte) 0xFF})); // a�
    }

    private void mutableStrings(Backend backend) {
        MutableText draft = backend.mutable(backend.text("hello world"));
        draft.set(0, 'H');
        Text saved = draft.toText();
        draft.replace(6, 11, backend.text("🌍"));
        draft.append(Piece.of('!'));
        out.println(draft); // Hello 🌍!
        out.println(saved); // Hello world
    }

    private void cursors(Backend backend) {
        Srfi130 strings = backend.srfi130();
        Text entry = backend.text("größe=42");
        long equals = strings.index(entry, CharSet.of('='));
        long value = strings.cursorNext(entry, equals);
        out.println(strings.substring(entry, value, strings.cursorEnd(entry))); // 42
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
