package dev.srfistrings.scheme.internal.eval;

/** A local. One that is assigned lives in a box, so closures and continuations are free to copy a frame's slots. */
public final class Variable implements Storage {
    private final String name;
    private int assignmentCount;

    public Variable(String name) {
        this.name = name;
    }

    @Override
    public void expectAssignment() {
        assignmentCount++;
    }

    String name() {
        return name;
    }

    boolean isBoxed() {
        return assignmentCount > 0;
    }

    boolean isAssignedOnce() {
        return assignmentCount == 1;
    }
}
