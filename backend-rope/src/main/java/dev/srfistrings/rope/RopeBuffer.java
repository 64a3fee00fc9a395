package dev.srfistrings.rope;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.measures.Measured;
import dev.srfistrings.core.measures.Measures;
import org.jspecify.annotations.Nullable;

/**
 * A mutable rope. It edits the nodes that it owns in place, and copies any other on the way to a write. It remembers
 * the path to its last leaf, so that an edit near the one before it touches that leaf alone.
 *
 * <p>Invariant: the branches of {@code path} do not yet count the last {@code unrecordedGrowth} characters that
 * {@code leaf} has gained. {@link #leave} records them before anything else looks at the tree.
 */
final class RopeBuffer extends EditBuffer implements Measured {
    private static final int SMALLEST_ROOM_CHARS = 16;

    private final RopeBackend backend;
    private final Trees trees;
    private Object token = new Object();
    private Node root;
    private int length;

    private Branch[] path = {};
    private int[] slots = {};
    private @Nullable Leaf leaf;
    private boolean ownsPath;
    private int leafStart;
    private int unrecordedGrowth;

    /** Characters appended since the last leaf filled, which are not yet in the tree. While there are any, {@code leaf} is null. */
    private @Nullable Leaf tail;

    RopeBuffer(RopeBackend backend, Trees trees, Node root) {
        this.backend = backend;
        this.trees = trees;
        this.root = root;
        this.length = root.length;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int at(int index) {
        return leafFor(index, index + 1).at(index - leafStart);
    }

    @Override
    public Run run(int start, int end) {
        Leaf found = leafFor(start, start + 1);
        return found.run(start - leafStart, Math.min(end - leafStart, found.length));
    }

    @Override
    public void set(int index, int ch) {
        Leaf found = leafFor(index, index + 1);
        own(found, found.length).set(index - leafStart, ch);
    }

    @Override
    public void append(int ch) {
        Leaf last = tail;
        if (last != null && last.tryAppend(ch)) {
            length++;
        } else {
            appendAtEdge(ch);
        }
    }

    private void appendAtEdge(int ch) {
        Leaf last = tail;
        if (last == null && leafFor(length, length).length < trees.maxLeafChars()) {
            appendInLeaf(ch);
            return;
        }
        if (last == null || last.length == trees.maxLeafChars()) {
            attachTail();
            Encoding encoding = Encoding.narrowestFor(ch);
            last = new Leaf(token, encoding, new byte[trees.maxLeafChars() << encoding.shift()], 0);
            tail = last;
        }
        last.set(last.length, ch);
        last.length++;
        length++;
    }

    private void appendInLeaf(int ch) {
        Leaf found = leafFor(length, length);
        Leaf last = own(found, found.length + 1);
        last.set(last.length, ch);
        last.length++;
        unrecordedGrowth++;
        length++;
    }

    /** Makes the tree whole, for whatever is to look at it. */
    private void attachTail() {
        leave();
        if (tail != null) {
            root = trees.concat(root, tail);
            tail = null;
        }
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        Leaf found = leafFor(start, end);
        int growth = (sourceEnd - sourceStart) - (end - start);
        if (end - leafStart <= found.length && trees.fitsLeaf(found.length + growth, path.length == 0)) {
            own(found, found.length + growth)
                    .replace(start - leafStart, end - leafStart, source, sourceStart, sourceEnd);
            unrecordedGrowth += growth;
        } else {
            Node inserted = backend.treeOf(source, sourceStart, sourceEnd);
            leave();
            // The new branches have no owner, so any that is written to later is copied first.
            root = trees.splice(root, start, end, inserted);
        }
        length += growth;
    }

    /** Returns the remembered leaf if it covers the range, and otherwise moves to the leaf of {@code start}. */
    private Leaf leafFor(int start, int end) {
        Leaf last = leaf;
        return last != null && last.covers(start - leafStart, end - start) ? last : seek(start);
    }

    private Leaf seek(int index) {
        attachTail();
        if (path.length != root.height()) {
            path = new Branch[root.height()];
            slots = new int[root.height()];
        }
        Node node = root;
        int start = 0;
        for (int depth = 0; node instanceof Branch branch; depth++) {
            int slot = branch.slotOf(index - start);
            path[depth] = branch;
            slots[depth] = slot;
            start += branch.startOf(slot);
            node = branch.children[slot];
        }
        leafStart = start;
        leaf = (Leaf) node;
        return leaf;
    }

    private void leave() {
        for (int depth = 0; depth < path.length && unrecordedGrowth != 0; depth++) {
            path[depth].grow(slots[depth], unrecordedGrowth);
        }
        unrecordedGrowth = 0;
        leaf = null;
        ownsPath = false;
    }

    /** Makes the remembered leaf and its path this buffer's own, with room for {@code neededChars}. */
    private Leaf own(Leaf found, int neededChars) {
        for (int depth = 0; !ownsPath && depth < path.length; depth++) {
            if (path[depth].owner != token) {
                path[depth] = new Branch(token, path[depth]);
                link(depth, path[depth]);
            }
            path[depth].outdateSums(slots[depth]);
        }
        if (!ownsPath && found.owner == token) {
            found.knownSums = null;
        }
        ownsPath = true;
        if (found.owner == token && neededChars << found.encoding.shift() <= found.bytes.length) {
            return found;
        }
        int wantedChars = Math.max(found.length, neededChars + neededChars / 4 + SMALLEST_ROOM_CHARS);
        Leaf copy = found.ownedBy(token, Math.min(wantedChars, trees.maxLeafChars()));
        link(path.length, copy);
        leaf = copy;
        return copy;
    }

    private void link(int depth, Node node) {
        if (depth == 0) {
            root = node;
        } else {
            path[depth - 1].children[slots[depth - 1]] = node;
        }
    }

    /** It leaves the remembered leaf, so the next edit takes its path anew and clears the sums there. */
    @Override
    public Measures measures() {
        attachTail();
        return new TreeMeasures(root);
    }

    /** Returns the tree for others to keep. No node of it will change again. */
    Node share() {
        attachTail();
        token = new Object();
        return root;
    }

    @Override
    public KernelText freeze() {
        return backend.slice(this, 0, length);
    }
}
