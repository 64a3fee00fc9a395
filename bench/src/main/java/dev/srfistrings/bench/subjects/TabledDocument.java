package dev.srfistrings.bench.subjects;

import java.util.Arrays;

/** A string type that knows no lines, with the table of line starts that its users must keep for themselves. It starts empty. */
abstract class TabledDocument implements Document {
    private int[] lineStarts = new int[64];
    private int lineCount = 1;

    // These count UTF-16 units.
    abstract int length();

    abstract int unitAt(int offset);

    abstract Object stretch(int start, int end);

    abstract void replace(int start, int end, String inserted);

    Document holding(String content) {
        edit(0, 0, 0, 0, content);
        return this;
    }

    /** Counts the hits of a word in a stretch that was copied out, since {@code indexOf} takes no end. */
    static int hits(String stretch, String word) {
        int hits = 0;
        for (int at = stretch.indexOf(word); at >= 0; at = stretch.indexOf(word, at + word.length())) {
            hits++;
        }
        return hits;
    }

    @Override
    public void edit(int line, int column, int endLine, int endColumn, String inserted) {
        int start = lineStarts[line] + column;
        int end = lineStarts[endLine] + endColumn;
        replace(start, end, inserted);

        // A line start at the edit's own start is judged again, since the edit may join or split a CRLF there.
        int first = Math.max(1, start);
        int last = start + inserted.length();
        int added = 0;
        for (int offset = first; offset <= last; offset++) {
            added += startsLine(offset) ? 1 : 0;
        }
        int kept = column == 0 && line > 0 ? line : line + 1;
        moveLines(endLine + 1, kept + added, last - end);
        for (int offset = first; added > 0; offset++) {
            if (startsLine(offset)) {
                lineStarts[kept++] = offset;
                added--;
            }
        }
    }

    private boolean startsLine(int offset) {
        int before = unitAt(offset - 1);
        return before == '\n' || (before == '\r' && (offset == length() || unitAt(offset) != '\n'));
    }

    private void moveLines(int fromLine, int toLine, int growthUnits) {
        int moved = lineCount - fromLine;
        lineCount = toLine + moved;
        if (lineCount > lineStarts.length) {
            lineStarts = Arrays.copyOf(lineStarts, 2 * lineCount);
        }
        if (fromLine != toLine) {
            System.arraycopy(lineStarts, fromLine, lineStarts, toLine, moved);
        }
        for (int line = toLine; line < lineCount; line++) {
            lineStarts[line] += growthUnits;
        }
    }

    @Override
    public Object line(int line) {
        return stretch(lineStarts[line], lineEnd(line));
    }

    @Override
    public int count(String word, int firstLine, int lastLine) {
        return hits(stretch(lineStarts[firstLine], lineEnd(lastLine)).toString(), word);
    }

    private int lineEnd(int line) {
        if (line + 1 == lineCount) {
            return length();
        }
        int end = lineStarts[line + 1] - 1;
        return end > lineStarts[line] && unitAt(end - 1) == '\r' ? end - 1 : end;
    }
}
