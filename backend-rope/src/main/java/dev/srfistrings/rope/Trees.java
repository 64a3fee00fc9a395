package dev.srfistrings.rope;

import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The persistent operations on ropes: none changes a node that it is given.
 *
 * <p>Invariants of a tree: all leaves lie at one depth; no leaf has more than {@code maxLeafChars}, and no branch more
 * than {@code maxChildren}; a root branch has two children or more; and every other node is at least a quarter full.
 * So the height is O(log n), whatever the order of the operations.
 */
record Trees(int maxLeafChars, int maxChildren) {
    int minLeafChars() {
        return maxLeafChars / 4;
    }

    int minChildren() {
        return Math.max(2, maxChildren / 4);
    }

    /** Returns whether a node is full enough to be a child. */
    private boolean isFullEnough(Node node) {
        return node instanceof Branch branch ? branch.children.length >= minChildren() : node.length >= minLeafChars();
    }

    private boolean canBeChildOf(Branch branch, Node node) {
        return node.height() == branch.height() - 1 && isFullEnough(node);
    }

    /** Returns whether {@code length} characters may stay in one leaf. */
    boolean fitsLeaf(int length, boolean isRoot) {
        return length <= maxLeafChars && (isRoot || length >= minLeafChars());
    }

    /** Builds a tree from a run in a fixed-width encoding that fills its array, which the tree may keep. */
    Node build(Run run) {
        if (run.length() <= maxLeafChars) {
            return new Leaf(null, run.encoding(), run.bytes(), run.length());
        }
        // Fresh leaves keep some room, so that the first edit in each does not have to split it.
        Node[] level = new Node[groupCount(run.length(), maxLeafChars - maxLeafChars / 8)];
        for (int slot = 0; slot < level.length; slot++) {
            int start = share(run.length(), slot, level.length);
            int end = share(run.length(), slot + 1, level.length);
            level[slot] = Leaf.copyOf(Run.ofFixed(run.encoding(), run.bytes(), start, end));
        }
        return over(level);
    }

    /** Returns a tree over one or more nodes of one height, each full enough. */
    private Node over(Node[] nodes) {
        if (nodes.length <= maxChildren) {
            return nodes.length == 1 ? nodes[0] : new Branch(nodes);
        }
        Node[] parents = new Node[groupCount(nodes.length, maxChildren)];
        for (int slot = 0; slot < parents.length; slot++) {
            int from = share(nodes.length, slot, parents.length);
            parents[slot] = new Branch(Arrays.copyOfRange(nodes, from, share(nodes.length, slot + 1, parents.length)));
        }
        return over(parents);
    }

    private static int groupCount(int total, int mostInGroup) {
        return (total + mostInGroup - 1) / mostInGroup;
    }

    /** Returns where a group starts when {@code total} things are shared out evenly. */
    private static int share(int total, int group, int groupCount) {
        return (int) ((long) total * group / groupCount);
    }

    Node concat(Node left, Node right) {
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? right : left;
        }
        int height = Math.max(left.height(), right.height());
        if (left.height() < height) {
            Node[] children = ((Branch) right).children;
            Node[] joined = nodesAt(height - 1, concat(left, children[0]));
            return over(join(joined, joined.length, children, 1));
        }
        if (right.height() < height) {
            Node[] children = ((Branch) left).children;
            Node[] joined = nodesAt(height - 1, concat(children[children.length - 1], right));
            return over(join(children, children.length - 1, joined, 0));
        }
        if (isFullEnough(left) && isFullEnough(right)) {
            return new Branch(left, right);
        }
        if (left instanceof Branch branch) {
            return over(join(branch.children, branch.children.length, ((Branch) right).children, 0));
        }
        return mergeLeaves((Leaf) left, (Leaf) right);
    }

    /** A concatenation is as high as its higher part, or one higher; then its children are wanted. */
    private static Node[] nodesAt(int height, Node joined) {
        return joined.height() == height ? new Node[] {joined} : ((Branch) joined).children;
    }

    private static Node[] join(Node[] first, int firstEnd, Node[] second, int secondStart) {
        Node[] joined = Arrays.copyOf(first, firstEnd + second.length - secondStart);
        System.arraycopy(second, secondStart, joined, firstEnd, second.length - secondStart);
        return joined;
    }

    private Node mergeLeaves(Leaf left, Leaf right) {
        Leaf merged = Leaf.copyOf(left.run(0, left.length), right.run(0, right.length));
        if (merged.length <= maxLeafChars) {
            return merged;
        }
        int half = merged.length / 2;
        return new Branch(Leaf.copyOf(merged.run(0, half)), Leaf.copyOf(merged.run(half, merged.length)));
    }

    /** Shares the nodes that lie wholly in the range, and copies the two leaves at its ends: it keeps nothing else. */
    Node slice(Node node, int start, int end) {
        if (end - start == node.length) {
            return node;
        }
        if (!(node instanceof Branch branch)) {
            return Leaf.copyOf(((Leaf) node).run(start, end));
        }
        int first = branch.slotOf(start);
        int firstStart = branch.startOf(first);
        Node head = slice(branch.children[first], start - firstStart, Math.min(end, branch.endOf(first)) - firstStart);
        if (end <= branch.endOf(first)) {
            return head;
        }
        int last = branch.slotOf(end - 1);
        Node tail = slice(branch.children[last], 0, end - branch.startOf(last));
        if (canBeChildOf(branch, head) && canBeChildOf(branch, tail)) {
            Node[] kept = Arrays.copyOfRange(branch.children, first, last + 1);
            kept[0] = head;
            kept[last - first] = tail;
            return new Branch(kept);
        }
        if (last - first > 1) {
            head = concat(head, over(Arrays.copyOfRange(branch.children, first + 1, last)));
        }
        return concat(head, tail);
    }

    /** Returns the tree with {@code inserted} in place of a range. */
    Node splice(Node root, int start, int end, Node inserted) {
        return concat(concat(slice(root, 0, start), inserted), slice(root, end, root.length));
    }

    /** Edits one leaf and copies the path to it, or returns null if the edit does not stay within one leaf. */
    @Nullable
    Node spliceInLeaf(Node node, boolean isRoot, int start, int end, Storage source, int sourceStart, int sourceEnd) {
        if (end > node.length) {
            return null;
        }
        int growth = (sourceEnd - sourceStart) - (end - start);
        if (!(node instanceof Branch branch)) {
            return fitsLeaf(node.length + growth, isRoot)
                    ? ((Leaf) node).replaced(start, end, source, sourceStart, sourceEnd)
                    : null;
        }
        int slot = branch.slotOf(start);
        int offset = branch.startOf(slot);
        Node child = spliceInLeaf(
                branch.children[slot], false, start - offset, end - offset, source, sourceStart, sourceEnd);
        if (child == null) {
            return null;
        }
        Branch copy = new Branch(null, branch);
        copy.outdateSums(slot);
        copy.children[slot] = child;
        copy.grow(slot, growth);
        return copy;
    }
}
