package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;

/** Every backend's mutable string. It holds a text until its first edit, and a buffer until it is next frozen. */
public final class CopyOnWriteText implements MutableText {
    private final KernelBackend backend;
    private Storage content;

    /** Starts with one of the backend's own texts. */
    public CopyOnWriteText(KernelBackend backend, KernelText text) {
        this.backend = backend;
        this.content = text;
    }

    Storage content() {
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
    public int[] toCodePoints(int start, int end) {
        Checks.JAVA.range("toCodePoints", start, end, content.length());
        return Scans.toArray(content, start, end);
    }

    @Override
    public void set(int index, int ch) {
        Checks.JAVA.index("set", index, content.length());
        Checks.JAVA.character("set", ch);
        buffer().set(index, ch);
    }

    @Override
    public void replace(int start, int end, Textual replacement) {
        Checks.JAVA.range("replace", start, end, content.length());
        edit("replace", start, end, Storages.of(replacement));
    }

    @Override
    public void append(Piece piece) {
        edit("append", content.length(), content.length(), Storages.ofPiece(piece));
    }

    private void edit(String method, int start, int end, Storage source) {
        int added = source.length();
        Checks.JAVA.resultLength(method, (long) content.length() - (end - start) + added);
        // A source that is this string, or whose reads may throw, is read in full before anything changes.
        Storage stable = source instanceof KernelText || added == 0 ? source : snapshot(source);
        buffer().replace(start, end, stable, 0, added);
    }

    private Storage snapshot(Storage source) {
        return source.length() == 1 ? Storages.ofChar(source.at(0)) : backend.slice(source, 0, source.length());
    }

    private EditBuffer buffer() {
        if (content instanceof EditBuffer buffer) {
            return buffer;
        }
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
