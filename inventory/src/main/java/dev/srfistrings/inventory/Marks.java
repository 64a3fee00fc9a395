package dev.srfistrings.inventory;

import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.OrEof;
import dev.srfistrings.api.meta.OrFalse;
import java.lang.reflect.AnnotatedElement;

/** The annotations on a parameter or a result. */
record Marks(boolean isChar, boolean isCursor, boolean orFalse, boolean orEof) {
    static final Marks NONE = new Marks(false, false, false, false);
    static final Marks CHAR = new Marks(true, false, false, false);

    static Marks of(AnnotatedElement element) {
        return new Marks(
                element.isAnnotationPresent(Char.class),
                element.isAnnotationPresent(Cursor.class),
                element.isAnnotationPresent(OrFalse.class),
                element.isAnnotationPresent(OrEof.class));
    }
}
