package dev.srfistrings.core.library;

import dev.srfistrings.api.Metric;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.editing.GapBuffer;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.measures.CaretLine;
import dev.srfistrings.core.measures.LiveIndex;
import dev.srfistrings.core.reading.MutableContent;
import dev.srfistrings.core.reading.Scans;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.reading.Walk;
import java.util.PrimitiveIterator;
import org.jspecify.annotations.Nullable;

/** Every backend's mutable string. It holds a text until its first edit, and a buffer until it is next frozen. */
final class CopyOnWriteText extends MutableContent implements MutableText {
    private final KernelBackend backend;
    private Storage content;

    /** Null until lines or offsets are asked for. */
    private @Nullable LiveIndex lines;

    /** Starts with one of the backend's own texts. */
    CopyOnWriteText(KernelBackend backend, KernelText text) {
        this.backend = backend;
        this.content = text;
    }

    @Override
    protected Storage content() {
        return content;
    }

    @Override
    public int length() {
        return content.length();
    }

    @Override
    public int ref(int index) {
        Checks.JAVA.index("ref", index, content.length());
        return content.at(index);
    }

    @Override
    public PrimitiveIterator.OfInt walk(int start, int end) {
        Checks.JAVA.range("walk", start, end, content.length());
        return new MutableWalk(start, end);
    }

    /** Walks the text that the string holds, and goes by index from its first edit on. */
    private final class MutableWalk implements PrimitiveIterator.OfInt {
        private final @Nullable FlatText unedited = content instanceof FlatText flat ? flat : null;
        private final int end;
        private int index;
        private int offset;

        MutableWalk(int start, int end) {
            this.end = end;
            index = start;
            offset = unedited == null ? 0 : unedited.offsetOf(start);
        }

        @Override
        public boolean hasNext() {
            return index < end;
        }

        @Override
        public int nextInt() {
            if (index >= end) {
                throw Walk.pastTheEnd(end);
            } else if (unedited == null || content != unedited) {
                return ref(index++);
            }
            int ch = unedited.read(offset);
            offset = unedited.next(offset);
            index++;
            return ch;
        }
    }

    @Override
    public int[] toCodePoints(int start, int end) {
        Checks.JAVA.range("toCodePoints", start, end, content.length());
        return Scans.toArray(content, start, end);
    }

    @Override
    public void set(int index, int ch) {
        if (lines == null && content instanceof GapBuffer buffer && buffer.trySetAscii(index, ch)) {
            return;
        }
        Checks.JAVA.index("set", index, content.length());
        Checks.JAVA.character("set", ch);
        beforeEdit();
        buffer().set(index, ch);
        noteEdit(index, index + 1);
    }

    @Override
    public void replace(int start, int end, Textual replacement) {
        if (lines == null
                && content instanceof GapBuffer buffer
                && replacement instanceof FlatText key
                && buffer.tryType(start, end, key)) {
            return;
        }
        Checks.JAVA.range("replace", start, end, content.length());
        edit("replace", start, end, Storages.of(replacement));
    }

    @Override
    public void append(Piece piece) {
        if (piece instanceof Piece.OfChar one) {
            appendChecked(one.ch());
        } else {
            edit("append", content.length(), content.length(), Storages.of((Textual) piece));
        }
    }

    @Override
    public void appendChar(int ch) {
        appendChecked(Checks.JAVA.character("appendChar", ch));
    }

    private void appendChecked(int ch) {
        int end = content.length();
        Checks.JAVA.resultLength("append", end + 1L);
        beforeEdit();
        buffer().append(ch);
        noteEdit(end, end);
    }

    private void edit(String method, int start, int end, Storage source) {
        int added = source.length();
        Checks.JAVA.resultLength(method, (long) content.length() - (end - start) + added);
        // A source that is this string, or whose reads may throw, is read in full before anything changes.
        Storage stable = source instanceof KernelText || added == 0 ? source : snapshot(source);
        boolean isTyping = lines != null && lines.isTyping(start, end, stable);
        if (!isTyping) {
            beforeEdit();
        }
        buffer().replace(start, end, stable, 0, added);
        if (lines != null && isTyping) {
            lines.typed(added - (end - start));
        } else {
            noteEdit(start, end);
        }
    }

    private void beforeEdit() {
        if (lines != null) {
            lines.leaveLine(content);
        }
    }

    private void noteEdit(int start, int end) {
        if (lines != null) {
            lines.edited(content, start, end);
        }
    }

    @Override
    public void replaceWithString(int start, int end, String replacement) {
        replace(start, end, backend.text(replacement));
    }

    @Override
    public void appendString(String string) {
        append(backend.text(string));
    }

    @Override
    public int measure(Metric metric, int index) {
        return lines().measure(content, metric, index);
    }

    @Override
    public int locate(Metric metric, int amount) {
        return lines().locate(content, metric, amount);
    }

    @Override
    public int lineStart(int line) {
        CaretLine caret = lines().caret();
        if (!caret.is(line)) {
            // Asking the index makes it catch up with the line that is left.
            caret.moveTo(line, MutableText.super.lineStart(line));
        }
        return caret.start();
    }

    @Override
    public int lineEnd(int line) {
        CaretLine caret = lines().caret();
        if (caret.is(line) && caret.end() != CaretLine.UNKNOWN) {
            return caret.end();
        }
        int end = MutableText.super.lineEnd(line);
        if (caret.is(line)) {
            caret.learnEnd(end);
        }
        return end;
    }

    @Override
    public int toUtf16Offset(int index) {
        CaretLine caret = lines().caret();
        if (caret.lacksUnitsFor(index)) {
            caret.learnUnits(measure(Metric.UTF16_UNITS, caret.start()), measure(Metric.UTF16_UNITS, caret.end()));
        }
        int offset = caret.toUtf16Offset(index);
        return offset == CaretLine.UNKNOWN ? MutableText.super.toUtf16Offset(index) : offset;
    }

    @Override
    public int fromUtf16Offset(int offset) {
        int index = lines().caret().fromUtf16Offset(offset);
        return index == CaretLine.UNKNOWN ? MutableText.super.fromUtf16Offset(offset) : index;
    }

    private LiveIndex lines() {
        if (lines == null) {
            lines = new LiveIndex();
        }
        return lines;
    }

    @Override
    public CharSequence asCharSequence() {
        return toText().asCharSequence();
    }

    private Storage snapshot(Storage source) {
        return source.length() == 1 ? Storages.ofChar(source.at(0)) : backend.slice(source, 0, source.length());
    }

    private EditBuffer buffer() {
        return content instanceof EditBuffer buffer ? buffer : thaw();
    }

    private EditBuffer thaw() {
        EditBuffer buffer = backend.edit((KernelText) content);
        content = buffer;
        return buffer;
    }

    @Override
    public Text toText() {
        if (content instanceof EditBuffer buffer) {
            content = buffer.freeze();
        }
        return (KernelText) content;
    }

    @Override
    public String toString() {
        return content.toString();
    }
}
