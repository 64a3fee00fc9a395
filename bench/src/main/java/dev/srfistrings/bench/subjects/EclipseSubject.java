package dev.srfistrings.bench.subjects;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.GapTextStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** The Eclipse editor's {@link GapTextStore} for edits, and its document, which tracks lines too. */
final class EclipseSubject implements Subject<String> {
    private final boolean hasAstral;

    EclipseSubject(boolean hasAstral) {
        this.hasAstral = hasAstral;
    }

    @Override
    public String text(String string) {
        return string;
    }

    @Override
    public String string(String text) {
        return text;
    }

    @Override
    public Buffer<String> buffer(String text) {
        if (hasAstral) {
            throw new UnsupportedOperationException("it counts UTF-16 units, and the input has characters of two");
        }
        GapTextStore store = new GapTextStore();
        store.set(text);
        return new Buffer<>() {
            @Override
            public void set(int index, int ch) {
                store.replace(index, 1, String.valueOf((char) ch));
            }

            @Override
            public void replace(int start, int end, String inserted) {
                store.replace(start, end - start, inserted);
            }

            @Override
            public String string() {
                return store.get(0, store.getLength());
            }
        };
    }

    @Override
    public Document document(String content) {
        return new Tracked(new org.eclipse.jface.text.Document(content));
    }

    private record Tracked(IDocument document) implements Document {
        @Override
        public void edit(int line, int column, int endLine, int endColumn, String inserted) {
            try {
                int lineStart = document.getLineOffset(line);
                int end = (endLine == line ? lineStart : document.getLineOffset(endLine)) + endColumn;
                document.replace(lineStart + column, end - lineStart - column, inserted);
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public Object line(int line) {
            return lines(line, line);
        }

        @Override
        public Object snapshot() {
            return document.get();
        }

        @Override
        public int count(String word, int firstLine, int lastLine) {
            return TabledDocument.hits(lines(firstLine, lastLine), word);
        }

        private String lines(int firstLine, int lastLine) {
            try {
                IRegion last = document.getLineInformation(lastLine);
                int start = firstLine == lastLine ? last.getOffset() : document.getLineOffset(firstLine);
                return document.get(start, last.getOffset() + last.getLength() - start);
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
