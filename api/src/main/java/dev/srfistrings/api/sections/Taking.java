package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;

/** Taking and dropping, which all four SRFIs share. The count may not exceed the length. */
public interface Taking<R extends Textual> {
    /** Returns the first {@code count} characters. Cost: O(r), or less on a backend that shares storage. */
    @Procedure(value = "string-take", srfi135 = "textual-take")
    R take(Textual s, int count);

    /** Returns all but the first {@code count} characters. Cost: O(r), or less on a backend that shares storage. */
    @Procedure(value = "string-drop", srfi135 = "textual-drop")
    R drop(Textual s, int count);

    /** Returns the last {@code count} characters. Cost: O(r), or less on a backend that shares storage. */
    @Procedure(value = "string-take-right", srfi135 = "textual-take-right")
    R takeRight(Textual s, int count);

    /** Returns all but the last {@code count} characters. Cost: O(r), or less on a backend that shares storage. */
    @Procedure(value = "string-drop-right", srfi135 = "textual-drop-right")
    R dropRight(Textual s, int count);
}
