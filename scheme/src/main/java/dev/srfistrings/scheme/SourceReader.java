package dev.srfistrings.scheme;

import dev.srfistrings.api.Textual;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.Syntax;
import gnu.kawa.io.CharArrayInPort;
import gnu.kawa.io.InPort;
import gnu.kawa.lispexpr.LispReader;
import gnu.kawa.lispexpr.ReadTable;
import gnu.lists.Pair;
import gnu.lists.PairWithPosition;
import gnu.lists.Sequence;
import gnu.text.SourceError;
import gnu.text.SyntaxException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/** Reads programs, with the place of each form, and data. */
final class SourceReader {
    private final Sources sources;
    private final ReadTable table;

    /** A directive such as {@code #!fold-case} holds for the rest of its port. */
    private final Map<InPort, Character> casesByPort = new WeakHashMap<>();

    SourceReader(Sources sources, Function<String, Textual> literal) {
        this.sources = sources;
        this.table = DatumReader.table(literal);
    }

    /** Returns the forms of a file. Each is wrapped in a {@code begin} that has its place, even if it is an atom. */
    List<Pair> readAll(String name, String source) {
        InPort port = new CharArrayInPort(source);
        port.setConvertCR(true);
        port.setLineNumber(sources.add(name, source));
        LispReader reader = new DatumReader(port);
        List<Pair> forms = new ArrayList<>();
        while (next(reader, true) instanceof Pair form) {
            forms.add(new PairWithPosition((PairWithPosition) form, Syntax.Core.BEGIN, form.getCdr()));
        }
        for (SourceError error = reader.getMessages().getErrors(); error != null; error = error.next) {
            if (error.severity == 'e' || error.severity == 'f') {
                throw new Malformed(error.message.replace("invalid character #\\)", "unexpected ')'"))
                        .at(error.getLineNumber());
            }
        }
        return forms;
    }

    /** As {@link #readAll}, for the file that a {@code keyword} names. A {@code directive} is read first. */
    List<Pair> readFile(String keyword, Path file, String directive) {
        try {
            return readAll(
                    file.toString(), directive + TextFile.readDocument(file).content());
        } catch (InputException unreadable) {
            throw new Malformed(keyword + ": " + unreadable.getMessage());
        }
    }

    /** Returns forms that have no places, so that an error in them is reported at the program's own call. */
    List<Object> readBuiltIn(String source) {
        InPort port = new CharArrayInPort(source);
        List<Object> forms = new ArrayList<>();
        while (readDatum(port) instanceof Pair form) {
            forms.add(form);
        }
        return forms;
    }

    /** Is R7RS's {@code read}. */
    Object readDatum(InPort port) {
        LispReader reader = new DatumReader(port);
        reader.setReturnMutablePairs(true);
        char usualCase = reader.getReadCase();
        reader.setReadCase(casesByPort.getOrDefault(port, usualCase));
        Object datum = next(reader, false);
        casesByPort.compute(port, (same, old) -> reader.getReadCase() == usualCase ? null : reader.getReadCase());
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
}
