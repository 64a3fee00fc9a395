package com.example.strings;

/**
 * Finds a character among UTF-16 units by walking from the last one found. That is O(n) for a scattered read, but
 * O(1) for a neighbour; walking from the start each time would make every scan quadratic.
 */
final class Bookmark {
    private record Place(int index, int offset) {}

    private final CharSequence units;

    /** One immutable pair, so that threads that share a text never see half of a move. */
    private volatile Place last = new Place(0, 0);

    Bookmark(CharSequence units) {
        this.units = units;
    }

    int offsetOf(int index) {
        Place from = last;
        int offset = Character.offsetByCodePoints(units, from.offset(), index - from.index());
        last = new Place(index, offset);
        return offset;
    }
}
