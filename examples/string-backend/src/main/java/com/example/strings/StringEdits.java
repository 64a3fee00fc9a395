package com.example.strings;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;

/** A mutable string, held as a {@link StringBuilder}. */
final class StringEdits extends EditBuffer {
    private final StringBuilder units = new StringBuilder();
    private final Bookmark bookmark = new Bookmark(units);
    private int length;

    StringEdits(KernelText text) {
        units.append(text);
        length = text.length();
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int at(int index) {
        return units.codePointAt(bookmark.offsetOf(index));
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        // The start comes last, which leaves the bookmark where the edit moves nothing.
        int endOffset = bookmark.offsetOf(end);
        int startOffset = bookmark.offsetOf(start);
        units.replace(startOffset, endOffset, source.substring(sourceStart, sourceEnd));
        length += (sourceEnd - sourceStart) - (end - start);
    }

    @Override
    public KernelText freeze() {
        return new StringText(units.toString());
    }
}
