package dev.srfistrings.rope;

import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable rope. A read is O(log n), and O(1) amortised when reads go in order. */
final class RopeText extends KernelText {
    final Node root;

    /** The leaf that reads in order last entered. Threads share it: a finger is immutable, and any one is right. */
    private @Nullable Finger finger;

    private record Finger(Leaf leaf, int start) {}

    RopeText(Node root) {
        super(root.length);
        this.root = root;
    }

    @Override
    public int at(int index) {
        Finger last = finger;
        if (last != null && last.leaf.covers(index - last.start, 1)) {
            return last.leaf.at(index - last.start);
        }
        return descend(index);
    }

    private int descend(int index) {
        Node node = root;
        int rest = index;
        while (node instanceof Branch branch) {
            int slot = branch.slotOf(rest);
            rest -= branch.startOf(slot);
            node = branch.children[slot];
        }
        Leaf leaf = (Leaf) node;
        // Reads in order enter a leaf at one of its ends. Scattered ones seldom do, and so allocate nothing.
        if (rest == 0 || rest == leaf.length - 1) {
            finger = new Finger(leaf, index - rest);
        }
        return leaf.at(rest);
    }

    @Override
    public Run run(int start, int end) {
        Node node = root;
        int rest = start;
        while (node instanceof Branch branch) {
            int slot = branch.slotOf(rest);
            rest -= branch.startOf(slot);
            node = branch.children[slot];
        }
        return ((Leaf) node).run(rest, Math.min(node.length, rest + end - start));
    }

    @Override
    public void forEach(IntConsumer action) {
        root.forEach(action);
    }
}
