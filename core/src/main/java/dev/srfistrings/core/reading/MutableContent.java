package dev.srfistrings.core.reading;

import dev.srfistrings.core.Storage;

/** The part of a mutable string that its readers see. */
public abstract class MutableContent {
    /** Returns the characters, which are good only until the next edit or freeze. */
    protected abstract Storage content();
}
