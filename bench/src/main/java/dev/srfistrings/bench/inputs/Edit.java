package dev.srfistrings.bench.inputs;

/** Replaces {@code deleted} characters at {@code position} with {@code inserted}. */
public record Edit(int position, int deleted, String inserted) {
    /** Returns by how many characters the text grows. */
    public int growth() {
        return inserted.codePointCount(0, inserted.length()) - deleted;
    }
}
