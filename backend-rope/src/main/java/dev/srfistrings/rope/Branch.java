package dev.srfistrings.rope;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Children of one height, with the index at which each ends. */
final class Branch extends Node {
    final Node[] children;
    final int[] ends;
    private final int height;

    /** Children for each character, in 32-bit fixed point. It only guides a guess, so edits may leave it stale. */
    private final long density;

    Branch(Node... children) {
        super(null, 0);
        this.children = children;
        ends = new int[children.length];
        int end = 0;
        for (int slot = 0; slot < children.length; slot++) {
            end += children[slot].length;
            ends[slot] = end;
        }
        length = end;
        height = children[0].height() + 1;
        density = ((long) children.length << Integer.SIZE) / end + 1;
    }

    /** Copies {@code original} for {@code owner}. */
    Branch(@Nullable Object owner, Branch original) {
        super(owner, original.length);
        children = original.children.clone();
        ends = original.ends.clone();
        height = original.height;
        density = original.density;
    }

    @Override
    int height() {
        return height;
    }

    int startOf(int slot) {
        return slot == 0 ? 0 : ends[slot - 1];
    }

    /**
     * Returns the slot of the child that holds {@code index}; for the length, that is the last. Children are of much
     * the same size, so a guess in proportion is usually right, where a bisection would mispredict at every step.
     */
    int slotOf(int index) {
        int last = ends.length - 1;
        int slot = Math.min((int) ((index * density) >>> Integer.SIZE), last);
        while (slot < last && ends[slot] <= index) {
            slot++;
        }
        while (slot > 0 && ends[slot - 1] > index) {
            slot--;
        }
        return slot;
    }

    /** Records, in a branch that the caller owns or has just made, that a child's length has changed. */
    void grow(int slot, int growth) {
        for (int later = slot; later < ends.length; later++) {
            ends[later] += growth;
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
