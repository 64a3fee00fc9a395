package dev.srfistrings.rope;

import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.backends.FlatBackend;
import dev.srfistrings.core.flat.FixedText;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A persistent B-tree of chunks: slices, appends and edits are O(log n) and leave every old version valid. So are
 * reads, which misses the O(1) of SRFI 135 and 140. A text that fits one leaf is flat, and has no tree.
 */
public final class RopeBackend extends FlatBackend {
    private final Trees trees;
    private final int mostFlatChars;

    public RopeBackend() {
        this(new Trees(512, 32));
    }

    /** Tests choose tiny nodes, so that short texts have many edges. */
    RopeBackend(Trees trees) {
        super("rope", RopeText.class);
        this.trees = trees;
        mostFlatChars = trees.maxLeafChars();
    }

    @Override
    public KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length) {
        return isShort(length)
                ? new FixedText(encoding, bytes, length)
                : new RopeText(trees.build(Run.ofFixed(encoding, bytes, 0, length)));
    }

    private boolean isShort(int length) {
        return length <= mostFlatChars;
    }

    @Override
    public boolean owns(Storage storage) {
        return storage instanceof FixedText flat ? isShort(flat.length()) : storage instanceof RopeText;
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new RopeBuffer(this, trees, treeOf(text, 0, text.length()));
    }

    @Override
    public KernelText slice(Storage source, int start, int end) {
        return isShort(end - start) ? super.slice(source, start, end) : new RopeText(treeOf(source, start, end));
    }

    Node treeOf(Storage source, int start, int end) {
        if (source instanceof RopeText text) {
            return trees.slice(text.root, start, end);
        }
        // Sharing costs a buffer its ownership, which a short range is not worth.
        if (source instanceof RopeBuffer buffer && !isShort(end - start)) {
            return trees.slice(buffer.share(), start, end);
        }
        return rootOf(
                end - start == source.length() && owns(source) ? (KernelText) source : super.slice(source, start, end));
    }

    private static Node rootOf(KernelText own) {
        return own instanceof FixedText flat
                ? new Leaf(null, flat.encoding(), flat.bytes(), flat.length())
                : ((RopeText) own).root;
    }

    @Override
    public KernelText concat(Storage first, Storage second) {
        return isShort(first.length() + second.length())
                ? super.concat(first, second)
                : new RopeText(trees.concat(treeOf(first, 0, first.length()), treeOf(second, 0, second.length())));
    }

    /** Shares the long parts, and copies each stretch of short ones in one go. */
    @Override
    public KernelText concat(List<Storage> parts) {
        Node joined = flatten(List.of());
        int stretchStart = 0;
        for (int slot = 0; slot < parts.size(); slot++) {
            Storage part = parts.get(slot);
            if (!isShort(part.length())) {
                joined = trees.concat(joined, flatten(parts.subList(stretchStart, slot)));
                joined = trees.concat(joined, treeOf(part, 0, part.length()));
                stretchStart = slot + 1;
            }
        }
        return stretchStart == 0
                ? super.concat(parts)
                : new RopeText(trees.concat(joined, flatten(parts.subList(stretchStart, parts.size()))));
    }

    private Node flatten(List<Storage> parts) {
        return rootOf(super.concat(parts));
    }

    @Override
    public KernelText splice(Storage base, int start, int end, Storage source, int sourceStart, int sourceEnd) {
        if (isShort(base.length() - (end - start) + (sourceEnd - sourceStart))) {
            return super.splice(base, start, end, source, sourceStart, sourceEnd);
        }
        Node root = treeOf(base, 0, base.length());
        Node edited = trees.spliceInLeaf(root, true, start, end, source, sourceStart, sourceEnd);
        return new RopeText(
                edited != null ? edited : trees.splice(root, start, end, treeOf(source, sourceStart, sourceEnd)));
    }

    @Override
    public Map<Operation, Cost> costs() {
        Map<Operation, Cost> costs = new EnumMap<>(Operation.class);
        costs.put(Operation.LENGTH, Cost.always(Growth.CONSTANT));
        for (Operation operation : List.of(
                Operation.REF_RANDOM,
                Operation.REF_SEQUENTIAL,
                Operation.REF_MUTABLE,
                Operation.CURSOR_STEP,
                Operation.SET,
                Operation.SLICE,
                Operation.DROP,
                Operation.APPEND,
                Operation.APPEND_IN_PLACE,
                Operation.EDIT_RANDOM,
                Operation.GRAPHEME)) {
            costs.put(operation, Cost.always(Growth.LOG));
        }
        // The first use measures every node, and later versions share that work.
        for (Operation operation : List.of(Operation.LINE, Operation.OFFSET, Operation.CHAR_SEQUENCE)) {
            costs.put(operation, new Cost(Growth.LINEAR, Growth.LOG));
        }
        return Map.copyOf(costs);
    }
}
