package dev.srfistrings.api.meta;

import java.lang.reflect.Method;

/** A library of which some procedures are not its backend's own code. In any other library, the kit takes all for that. */
public interface Inheriting {
    /** Returns whether this project's code does the work of the method that carries a {@link Procedure}. */
    boolean inherits(Method procedure);
}
