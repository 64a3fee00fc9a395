package dev.srfistrings.scheme.internal.eval;

/** What a name stands for if it is no syntax. */
public sealed interface Storage permits Variable, Global {
    /** Takes note of a {@code define} or a {@code set!}, before any code with it is compiled. */
    void expectAssignment();
}
