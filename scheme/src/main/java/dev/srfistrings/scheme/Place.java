package dev.srfistrings.scheme;

/** A line of a program, counted from 1. */
record Place(String file, int line) {
    @Override
    public String toString() {
        return file + ":" + line;
    }
}
