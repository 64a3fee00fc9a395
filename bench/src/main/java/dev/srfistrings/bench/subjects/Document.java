package dev.srfistrings.bench.subjects;

/**
 * An editor's buffer, addressed as the Language Server Protocol does it: lines end at LF, CR or CRLF, and a column counts
 * UTF-16 units. What it returns is of the subject's own type, whose {@code toString} gives the characters.
 */
public interface Document {
    void edit(int line, int column, int endLine, int endColumn, String inserted);

    /** Returns a line without its end. */
    Object line(int line);

    /** Returns the whole text, which later edits leave alone. */
    Object snapshot();

    /** Counts the hits of a word, none overlapping, from the start of one line to the end of another. */
    int count(String word, int firstLine, int lastLine);
}
