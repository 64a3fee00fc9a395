package dev.srfistrings.api.partial;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Srfi140Library;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;

/** Your own procedures of either variant of SRFI 140, as {@link dev.srfistrings.api.partial} describes. */
public abstract class PartialSrfi140Library<R extends Textual> extends PartialTextLibrary<R>
        implements Srfi140Library<R> {
    private final Srfi140Library<R> rest;

    /** Lacks every procedure that is not overridden. */
    @SuppressWarnings("unchecked") // It returns nothing, so it has every kind of result.
    protected PartialSrfi140Library() {
        this(Rest.lacking(Srfi140Library.class));
    }

    /** Takes from {@code rest} every procedure that is not overridden. */
    protected PartialSrfi140Library(Srfi140Library<R> rest) {
        super(rest);
        this.rest = rest;
    }

    @Override
    public MutableText copy(Textual s, int start, int end) {
        return rest.copy(s, start, end);
    }

    @Override
    public void copyInto(MutableText target, int at, Textual s, int start, int end) {
        rest.copyInto(target, at, s, start, end);
    }

    @Override
    public void fill(MutableText s, int ch, int start, int end) {
        rest.fill(s, ch, start, end);
    }

    @Override
    public boolean isString(@Nullable Object value) {
        return rest.isString(value);
    }

    @Override
    public MutableText makeString(int length, int fill) {
        return rest.makeString(length, fill);
    }

    @Override
    public void set(MutableText s, int index, int ch) {
        rest.set(s, index, ch);
    }

    @Override
    public R fromNumber(Number number, int radix) {
        return rest.fromNumber(number, radix);
    }

    @Override
    public R fromSymbol(String symbol) {
        return rest.fromSymbol(symbol);
    }

    @Override
    public R getOutputString(StringWriter port) {
        return rest.getOutputString(port);
    }

    @Override
    public @Nullable R readLine() throws IOException {
        return rest.readLine();
    }

    @Override
    public @Nullable R readLine(Reader port) throws IOException {
        return rest.readLine(port);
    }

    @Override
    public @Nullable R readString(int count) throws IOException {
        return rest.readString(count);
    }

    @Override
    public @Nullable R readString(int count, Reader port) throws IOException {
        return rest.readString(count, port);
    }

    @Override
    public void appendInPlace(MutableText target, Piece... pieces) {
        rest.appendInPlace(target, pieces);
    }

    @Override
    public boolean isIstring(@Nullable Object value) {
        return rest.isIstring(value);
    }

    @Override
    public Text repeat(Piece piece, int count) {
        return rest.repeat(piece, count);
    }

    @Override
    public void replaceInPlace(MutableText target, int targetStart, int targetEnd, Textual s, int start, int end) {
        rest.replaceInPlace(target, targetStart, targetEnd, s, start, end);
    }

    @Override
    public R substring(Textual s, int start, int end) {
        return rest.substring(s, start, end);
    }

    @Override
    public R xsubstring(Textual s, int from) {
        return rest.xsubstring(s, from);
    }

    @Override
    public R xsubstring(Textual s, int from, int to, int start, int end) {
        return rest.xsubstring(s, from, to, start, end);
    }
}
