package com.example.strings;

import dev.srfistrings.core.KernelText;

/** An immutable text, held as a Java string. */
final class StringText extends KernelText {
    private final String units;
    private final Bookmark bookmark;

    StringText(String units) {
        super(units.codePointCount(0, units.length()));
        this.units = units;
        this.bookmark = new Bookmark(units);
    }

    @Override
    public int at(int index) {
        return units.codePointAt(bookmark.offsetOf(index));
    }
}
