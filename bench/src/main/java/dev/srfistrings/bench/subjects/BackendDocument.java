package dev.srfistrings.bench.subjects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.sections.Searching;

/** A backend's mutable string, which knows its own lines and offsets. */
record BackendDocument(Backend backend, Searching searching, MutableText text) implements Document {
    @Override
    public void edit(int line, int column, int endLine, int endColumn, String inserted) {
        int start = indexOf(line, column);
        int end = endLine == line && endColumn == column ? start : indexOf(endLine, endColumn);
        text.replaceWithString(start, end, inserted);
    }

    private int indexOf(int line, int column) {
        return text.fromUtf16Offset(text.toUtf16Offset(text.lineStart(line)) + column);
    }

    @Override
    public Object line(int line) {
        return backend.line(text, line);
    }

    @Override
    public Object snapshot() {
        return text.toText();
    }

    @Override
    public int count(String word, int firstLine, int lastLine) {
        Text pattern = backend.text(word);
        int length = pattern.length();
        int end = text.lineEnd(lastLine);
        int hits = 0;
        for (int at = searching.contains(text, pattern, text.lineStart(firstLine), end, 0, length);
                at >= 0;
                at = searching.contains(text, pattern, at + length, end, 0, length)) {
            hits++;
        }
        return hits;
    }
}
