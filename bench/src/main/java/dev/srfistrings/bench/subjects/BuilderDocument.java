package dev.srfistrings.bench.subjects;

/** A {@link StringBuilder} as a document. */
final class BuilderDocument extends TabledDocument {
    private final StringBuilder text = new StringBuilder();

    @Override
    int length() {
        return text.length();
    }

    @Override
    int unitAt(int offset) {
        return text.charAt(offset);
    }

    @Override
    Object stretch(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    void replace(int start, int end, String inserted) {
        text.replace(start, end, inserted);
    }

    @Override
    public Object snapshot() {
        return text.toString();
    }
}
