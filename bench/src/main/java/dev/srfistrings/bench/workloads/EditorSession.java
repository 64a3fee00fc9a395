package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.TraceInput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trace as an editor would send it, by line and UTF-16 column, with what a naive model answers at each step. */
final class EditorSession {
    static final int EDITS_PER_SNAPSHOT = 50;

    /** An editor keeps this many snapshots, for undo or for its checkers. */
    static final int KEPT_SNAPSHOTS = 16;

    private static final int SEARCHED_LINES_EACH_WAY = 20;
    private static final int LONGEST_WORD_UNITS = 8;

    /**
     * One edit, and the line that is then read.
     *
     * @param search what is sought after it, every {@link #EDITS_PER_SNAPSHOT} edits
     */
    record Step(
            int line,
            int column,
            int endLine,
            int endColumn,
            String inserted,
            int caretLine,
            int caretLineHash,
            @Nullable Search search) {}

    /** A search for the word at the caret in the lines around it. */
    record Search(String word, int firstLine, int lastLine, int hits) {}

    final List<Step> steps = new ArrayList<>();

    /** The hashes of the snapshots that are kept when the session ends, oldest first. */
    final List<Integer> lastSnapshotHashes = new ArrayList<>();

    final String end;

    private final StringBuilder text;

    // A place in the text, in characters, in UTF-16 units and by line. It moves step by step.
    private int index;
    private int offset;
    private int line;

    EditorSession(TraceInput trace) {
        text = new StringBuilder(trace.start());
        List<Edit> edits = trace.edits();
        int firstKeptSnapshot = edits.size() / EDITS_PER_SNAPSHOT - KEPT_SNAPSHOTS;
        for (Edit edit : edits) {
            boolean pauses = (steps.size() + 1) % EDITS_PER_SNAPSHOT == 0;
            steps.add(apply(edit, pauses));
            if (pauses && steps.size() / EDITS_PER_SNAPSHOT > firstKeptSnapshot) {
                lastSnapshotHashes.add(text.toString().hashCode());
            }
        }
        end = text.toString();
    }

    private Step apply(Edit edit, boolean searches) {
        moveTo(edit.position() + edit.deleted());
        int endOffset = offset;
        int endLine = line;
        int endColumn = offset - lineStart(offset);
        moveTo(edit.position());
        int startOffset = offset;
        int startLine = line;
        int column = offset - lineStart(offset);
        // The edit may change whether a line starts at its own start, but nowhere before it.
        moveTo(Math.max(0, edit.position() - 1));
        text.replace(startOffset, endOffset, edit.inserted());
        moveTo(edit.position() + Prose.length(edit.inserted()));
        int caretLineStart = lineStart(offset);
        int hash = text.substring(caretLineStart, lineEnd(caretLineStart)).hashCode();
        return new Step(startLine, column, endLine, endColumn, edit.inserted(), line, hash, searches ? search() : null);
    }

    private Search search() {
        int wordStart = offset;
        while (wordStart > Math.max(0, offset - LONGEST_WORD_UNITS) && Character.isLetter(text.charAt(wordStart - 1))) {
            wordStart--;
        }
        String word = wordStart == offset ? "the" : text.substring(wordStart, offset);

        int firstLine = line;
        int start = lineStart(offset);
        for (; firstLine > Math.max(0, line - SEARCHED_LINES_EACH_WAY); firstLine--) {
            start = lineStart(start - 1);
        }
        int lastLine = line;
        int stop = lineEnd(lineStart(offset));
        for (; lastLine < line + SEARCHED_LINES_EACH_WAY && stop < text.length(); lastLine++) {
            stop = lineEnd(startsLine(stop + 1) ? stop + 1 : stop + 2);
        }
        int hits = Hits.naive(text.substring(start, stop).codePoints().toArray(), word)
                .count();
        return new Search(word, firstLine, lastLine, hits);
    }

    private void moveTo(int target) {
        for (; index < target; index++) {
            offset += Character.charCount(text.codePointAt(offset));
            line += startsLine(offset) ? 1 : 0;
        }
        for (; index > target; index--) {
            line -= startsLine(offset) ? 1 : 0;
            offset -= Character.charCount(text.codePointBefore(offset));
        }
    }

    private boolean startsLine(int at) {
        char before = text.charAt(at - 1);
        boolean splitsCrlf = before == '\r' && at < text.length() && text.charAt(at) == '\n';
        return isLineEnd(before) && !splitsCrlf;
    }

    private int lineStart(int within) {
        int start = within;
        while (start > 0 && !startsLine(start)) {
            start--;
        }
        return start;
    }

    private int lineEnd(int start) {
        int stop = start;
        while (stop < text.length() && !isLineEnd(text.charAt(stop))) {
            stop++;
        }
        return stop;
    }

    private static boolean isLineEnd(char unit) {
        return unit == '\n' || unit == '\r';
    }
}
