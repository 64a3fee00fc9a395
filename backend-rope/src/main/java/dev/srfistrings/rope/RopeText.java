package dev.srfistrings.rope;

import dev.srfistrings.core.Run;
import dev.srfistrings.core.measures.IndexedText;
import dev.srfistrings.core.measures.Measures;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable rope that is too long for one leaf. A read is O(log n), and O(1) amortised when reads go in order. */
final class RopeText extends IndexedText {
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
        Finger last = finger;
        if (last != null && last.leaf.covers(start - last.start, 1)) {
            return last.leaf.run(start - last.start, Math.min(last.leaf.length, end - last.start));
        }
        Node node = root;
        int rest = start;
        while (node instanceof Branch branch) {
            int slot = branch.slotOf(rest);
            rest -= branch.startOf(slot);
            node = branch.children[slot];
        }
        // A search or a token that ends in this leaf is mostly followed by another in it.
        finger = new Finger((Leaf) node, start - rest);
        return ((Leaf) node).run(rest, Math.min(node.length, rest + end - start));
    }

    @Override
    public void forEach(IntConsumer action) {
        root.forEach(action);
    }

    @Override
    protected Measures measures() {
        return new TreeMeasures(root);
    }
}
