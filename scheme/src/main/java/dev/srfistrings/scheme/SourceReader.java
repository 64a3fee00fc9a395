package dev.srfistrings.scheme;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Textual;
import gnu.kawa.io.CharArrayInPort;
import gnu.kawa.io.InPort;
import gnu.kawa.lispexpr.LispReader;
import gnu.kawa.lispexpr.ReadTable;
import gnu.kawa.lispexpr.ReadTableEntry;
import gnu.kawa.lispexpr.ReaderString;
import gnu.lists.Pair;
import gnu.lists.Sequence;
import gnu.text.Lexer;
import gnu.text.SourceMessages;
import gnu.text.SyntaxException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Kawa's reader, with the backend's strings, and with a colon as an ordinary part of a name. */
final class SourceReader {
    private final Sources sources;
    private final ReadTable table = ReadTable.createInitial();

    SourceReader(Sources sources, Function<String, Textual> literal) {
        this.sources = sources;
        for (char special : ":&<".toCharArray()) {
            table.set(special, ReadTableEntry.getConstituentInstance());
        }
        table.set('"', new ReaderString() {
            @Override
            public Object read(Lexer lexer, int quote, int count) throws IOException {
                try {
                    return literal.apply(readString(lexer, quote, count));
                } catch (MalformedTextException notUnicode) {
                    lexer.error("a string literal holds a surrogate, which is no character");
                    return literal.apply("");
                }
            }
        });
    }

    /** Returns the forms of a file. Each is wrapped in a {@code begin} that has its place, even if it is an atom. */
    List<Pair> readAll(String name, String source) {
        InPort port = new CharArrayInPort(source) {
            @Override
            public String getName() {
                return Sources.ALIAS;
            }
        };
        port.setConvertCR(true);
        port.setLineNumber(sources.add(name, source));
        LispReader reader = new LispReader(port, new SourceMessages());
        List<Pair> forms = new ArrayList<>();
        while (next(reader, true) instanceof Pair form) {
            forms.add(form);
        }
        sources.check(reader.getMessages());
        Forms.walk(forms, SourceReader::matchStringsByContent);
        return forms;
    }

    /** Kawa's patterns match with {@code equals}, by which a mutable string is equal only to itself. */
    private static void matchStringsByContent(Pair form) {
        if (Forms.keyword(form).equals("syntax-rules")) {
            List<Object> patterns = Forms.items(form).stream()
                    .flatMap(rule -> Forms.items(rule).stream().limit(1))
                    .toList();
            Forms.walk(patterns, pattern -> {
                for (Object rest = pattern; Forms.isList(pattern) && rest instanceof Pair pair; rest = pair.getCdr()) {
                    if (pair.getCar() instanceof Textual string) {
                        pair.setCarBackdoor(new StringPattern(string));
                    }
                }
            });
        }
    }

    /** Is R7RS's {@code read}. */
    Object readDatum(InPort port) {
        LispReader reader = new LispReader(port, new SourceMessages());
        reader.setReturnMutablePairs(true);
        Object datum = next(reader, false);
        if (reader.seenErrors()) {
            throw new SyntaxException(reader.getMessages());
        }
        return datum;
    }

    /** After an error that the reader cannot pass, returns the end of file and leaves the error in its messages. */
    private Object next(LispReader reader, boolean wrapped) {
        ReadTable.setCurrent(table);
        try {
            return reader.readObject(-1, wrapped);
        } catch (SyntaxException fatal) {
            return Sequence.eofValue;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private record StringPattern(Textual string) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Textual given && Textual.compare(string, given) == 0;
        }

        @Override
        public int hashCode() {
            return Textual.hash(string);
        }
    }
}
