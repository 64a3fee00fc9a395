package dev.srfistrings.bench.plan;

/** The user's choice between an answer soon and a precise one. */
public enum Profile {
    QUICK,
    FULL;

    /** Returns the pace of a selection that the user made. */
    public Pace pace() {
        return this == QUICK ? Pace.QUICK : Pace.FULL;
    }
}
