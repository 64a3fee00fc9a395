package dev.srfistrings.scheme;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.eval.Machine;
import gnu.expr.QuoteExp;
import gnu.kawa.io.InPort;
import gnu.kawa.lispexpr.LispReader;
import gnu.kawa.lispexpr.ReadTable;
import gnu.kawa.lispexpr.ReadTableEntry;
import gnu.kawa.lispexpr.ReaderDispatch;
import gnu.kawa.lispexpr.ReaderParens;
import gnu.kawa.lispexpr.ReaderString;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.lists.Sequence;
import gnu.mapping.Symbol;
import gnu.math.Numeric;
import gnu.text.Char;
import gnu.text.Lexer;
import gnu.text.SourceMessages;
import gnu.text.SyntaxException;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;

/** Kawa's reader, with the backend's strings, and with R7RS's names and numbers in place of its own. */
final class DatumReader extends LispReader {
    private static final String DELIMITERS = "()[]\";|'`,";
    private static final char FOLDS_CASE = 'D';

    DatumReader(InPort port) {
        super(port, new SourceMessages());
    }

    /** Returns the table that must be current while a reader of this class reads. */
    static ReadTable table(Function<String, Textual> literal) {
        ReadTable table = ReadTable.createInitial();
        for (char special : ":&<@".toCharArray()) {
            table.set(special, ReadTableEntry.getConstituentInstance());
        }
        table.set('"', strings(literal));
        table.set('|', new ReaderString() {
            @Override
            public Object read(Lexer lexer, int bar, int count) throws IOException {
                return Symbol.valueOf(readString(lexer, bar, count));
            }
        });
        ReadTableEntry list =
                refusing(table.lookup('('), datum -> !(datum instanceof LList), "nothing stands before '.'");
        table.set('(', list);
        table.set(
                '[',
                refusing(
                        ReaderParens.getInstance('[', ']'),
                        datum -> !(datum instanceof LList),
                        "nothing stands before '.'"));
        for (char quote : "'`,".toCharArray()) {
            table.set(quote, refusing(table.lookup(quote), DatumReader::quotesNothing, "nothing follows " + quote));
        }
        ReaderDispatch hash = (ReaderDispatch) table.lookup('#');
        hash.set('\\', refusing(hash.lookup('\\'), DatumReader::isNoScalar, "no character has that code"));
        hash.set('(', vectors(list));
        for (char prefix : "bodxeiBODXEI".toCharArray()) {
            hash.set(prefix, entry((reader, ch, count, label) -> reader.prefixedNumber(ch)));
        }
        return table;
    }

    @Override
    protected Object readAndHandleToken(int first, int start, ReadTable table) throws IOException, SyntaxException {
        String token = token(first);
        Numeric number = "+-.0123456789".indexOf(first) < 0 ? null : NumberSyntax.parse(token, 10);
        if (number != null) {
            return number;
        }
        if (token.equals(".")) {
            error("'.' is out of place");
        }
        return Symbol.valueOf(getReadCase() == FOLDS_CASE ? folded(token) : token);
    }

    private static String folded(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }

    /** To Kawa, a bracket right after a datum is an index into it. Only its {@code #!void} is kept. */
    @Override
    protected Object handlePostfix(Object datum, ReadTable table, int line, int column) {
        return QuoteExp.voidExp.equals(datum) ? Machine.UNSPECIFIED : datum;
    }

    private Object prefixedNumber(int letter) throws IOException {
        String token = "#" + token(letter);
        Numeric number = NumberSyntax.parse(token, 10);
        if (number == null) {
            error(token + " is no number");
        }
        return number == null ? false : number;
    }

    private String token(int first) throws IOException {
        StringBuilder token = new StringBuilder().append((char) first);
        for (int next = peek();
                next >= 0 && !Character.isWhitespace(next) && DELIMITERS.indexOf(next) < 0;
                next = peek()) {
            token.append((char) read());
        }
        return token.toString();
    }

    private static boolean quotesNothing(Object form) {
        return form instanceof Pair pair && pair.getCdr() instanceof Pair rest && rest.getCar() == Sequence.eofValue;
    }

    private static boolean isNoScalar(Object datum) {
        return datum instanceof Char ch && !Preconditions.isScalar(ch.intValue());
    }

    private static ReadTableEntry strings(Function<String, Textual> literal) {
        return new ReaderString() {
            @Override
            public Object read(Lexer lexer, int quote, int count) throws IOException {
                try {
                    return literal.apply(readString(lexer, quote, count));
                } catch (MalformedTextException notUnicode) {
                    lexer.error("a string literal holds a surrogate, which is no character");
                    return literal.apply("");
                }
            }
        };
    }

    /** Kawa's vectors are constant even when {@code read} makes them. */
    private static ReadTableEntry vectors(ReadTableEntry list) {
        ReadTableEntry items =
                refusing(list, datum -> LList.listLength(datum, false) < 0, "a vector cannot have a '.'");
        return entry((reader, open, count, label) -> {
            FVector<Object> vector = new FVector<>();
            reader.bindSharedObject(label, vector);
            for (Object rest = items.read(reader, open, -1, -1); rest instanceof Pair pair; rest = pair.getCdr()) {
                vector.add(pair.getCar());
            }
            return vector;
        });
    }

    private static ReadTableEntry refusing(ReadTableEntry usual, Predicate<Object> isWrong, String problem) {
        return entry((reader, first, count, label) -> {
            Object datum = usual.read(reader, first, count, label);
            if (isWrong.test(datum)) {
                reader.error(problem);
            }
            return datum;
        });
    }

    private interface Rule {
        Object read(DatumReader reader, int first, int count, int label) throws IOException, SyntaxException;
    }

    private static ReadTableEntry entry(Rule rule) {
        return new ReadTableEntry() {
            @Override
            public Object read(Lexer lexer, int first, int count, int label) throws IOException, SyntaxException {
                return rule.read((DatumReader) lexer, first, count, label);
            }
        };
    }
}
