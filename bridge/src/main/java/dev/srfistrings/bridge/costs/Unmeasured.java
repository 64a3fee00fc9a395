package dev.srfistrings.bridge.costs;

/** Why some calls have no cost. */
final class Unmeasured extends Exception {
    private static final long serialVersionUID = 1;

    /** Whether the Scheme lacks a procedure, which leaves nothing to judge. */
    final boolean isLacking;

    Unmeasured(String reason, boolean isLacking) {
        super(reason);
        this.isLacking = isLacking;
    }
}
