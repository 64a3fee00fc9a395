package dev.srfistrings.api.internal;

import dev.srfistrings.api.Textual;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/** Walks any textual by its indexes. */
public final class IndexWalk implements PrimitiveIterator.OfInt {
    private final Textual textual;
    private final int end;
    private int index;

    public IndexWalk(Textual textual, int start, int end) {
        this.textual = textual;
        this.end = end;
        index = start;
    }

    @Override
    public boolean hasNext() {
        return index < end;
    }

    @Override
    public int nextInt() {
        if (index >= end) {
            throw new NoSuchElementException("walk: there is no character after the index " + end);
        }
        return textual.ref(index++);
    }
}
