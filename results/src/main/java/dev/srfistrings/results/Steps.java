package dev.srfistrings.results;

/** Hears how far the making of results has come. Any thread may call it. */
public interface Steps {
    /** Hears nothing. */
    Steps IGNORED = new Steps() {};

    /** Names what is being worked on now. */
    default void working(String item) {}

    /** Counts one step as done. */
    default void step() {}
}
