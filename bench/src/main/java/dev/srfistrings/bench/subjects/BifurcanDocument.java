package dev.srfistrings.bench.subjects;

import io.lacuna.bifurcan.Rope;

/** Bifurcan's rope as a document, for text in which each character is one UTF-16 unit. A snapshot is free. */
final class BifurcanDocument extends TabledDocument {
    private Rope text = Rope.from("");

    @Override
    int length() {
        return text.size();
    }

    @Override
    int unitAt(int offset) {
        return text.nth(offset);
    }

    @Override
    Object stretch(int start, int end) {
        return text.slice(start, end);
    }

    @Override
    void replace(int start, int end, String inserted) {
        if (inserted.codePointCount(0, inserted.length()) < inserted.length()) {
            throw new UnsupportedOperationException(
                    "it has no UTF-16 offsets, and the input has characters of two units");
        }
        Rope rest = start == end ? text : text.remove(start, end);
        text = inserted.isEmpty() ? rest : rest.insert(start, inserted);
    }

    @Override
    public Object snapshot() {
        return text;
    }
}
