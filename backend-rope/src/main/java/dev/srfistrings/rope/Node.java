package dev.srfistrings.rope;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A node of a rope. It may change only while {@link #owner} is the current token of a {@link RopeBuffer}. A buffer
 * gives its token up before it lets any node out, so every node that a text can reach is immutable.
 */
abstract sealed class Node permits Leaf, Branch {
    final @Nullable Object owner;
    int length;

    /** Null until lines or offsets are asked for. Threads may race to fill it in, and an owner clears it when it edits. */
    @Nullable
    Sums knownSums;

    Node(@Nullable Object owner, int length) {
        this.owner = owner;
        this.length = length;
    }

    /** Returns the distance to the leaves, which is the same for all of them. */
    abstract int height();

    abstract void forEach(IntConsumer action);

    /** Every version that shares this node shares the work, so after an edit only the path to it is measured again. */
    final Sums sums() {
        Sums sums = knownSums;
        if (sums == null) {
            sums = this instanceof Branch branch ? Sums.of(branch) : Sums.of((Leaf) this);
            knownSums = sums;
        }
        return sums;
    }
}
