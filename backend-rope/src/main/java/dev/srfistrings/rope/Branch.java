package dev.srfistrings.rope;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Children of one height, with the indexes between them. */
final class Branch extends Node {
    final Node[] children;

    /** Where each child starts, and then the length. With both ends present, a search needs no test for either. */
    private final int[] bounds;

    private final int height;

    /** Children for each character, in 32-bit fixed point. It only guides a guess, so edits may leave it stale. */
    private final long density;

    /** If not null, sums that were right until the child at {@code editedSlot}, and no other, changed. */
    @Nullable
    Sums formerSums;

    int editedSlot;

    Branch(Node... children) {
        super(null, 0);
        this.children = children;
        bounds = new int[children.length + 1];
        int end = 0;
        for (int slot = 0; slot < children.length; slot++) {
            end += children[slot].length;
            bounds[slot + 1] = end;
        }
        length = end;
        height = children[0].height() + 1;
        density = ((long) children.length << Integer.SIZE) / end + 1;
    }

    /** Copies {@code original} for {@code owner}. */
    Branch(@Nullable Object owner, Branch original) {
        super(owner, original.length);
        children = original.children.clone();
        bounds = original.bounds.clone();
        height = original.height;
        density = original.density;
        knownSums = original.knownSums;
        formerSums = original.formerSums;
        editedSlot = original.editedSlot;
    }

    /** Says, of a branch that the caller owns or has just made, that a child is about to change. */
    void outdateSums(int slot) {
        formerSums = knownSums != null ? knownSums : slot == editedSlot ? formerSums : null;
        editedSlot = slot;
        knownSums = null;
    }

    @Override
    int height() {
        return height;
    }

    int startOf(int slot) {
        return bounds[slot];
    }

    int endOf(int slot) {
        return bounds[slot + 1];
    }

    /**
     * Returns the slot of the child that holds {@code index}; for the length, that is the last. Children are of much
     * the same size, so a guess in proportion is usually right, where a bisection would mispredict at every step.
     */
    int slotOf(int index) {
        // Both tests are nearly always false. As branches they cost nothing, where a minimum would delay each level.
        if (index >= length) {
            return children.length - 1;
        }
        int slot = (int) ((index * density) >>> Integer.SIZE);
        if (slot >= children.length) {
            slot = children.length - 1;
        }
        while (bounds[slot + 1] <= index) {
            slot++;
        }
        while (bounds[slot] > index) {
            slot--;
        }
        return slot;
    }

    /** Records, in a branch that the caller owns or has just made, that a child's length has changed. */
    void grow(int slot, int growth) {
        for (int later = slot + 1; later < bounds.length; later++) {
            bounds[later] += growth;
        }
        length += growth;
    }

    @Override
    void forEach(IntConsumer action) {
        for (Node child : children) {
            child.forEach(action);
        }
    }
}
