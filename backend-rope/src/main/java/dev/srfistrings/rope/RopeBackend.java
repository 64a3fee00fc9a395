package dev.srfistrings.rope;

import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.List;
import java.util.Map;

/**
 * A persistent B-tree of chunks: slices, appends and edits are O(log n) and leave every old version valid. So are
 * reads, which misses the O(1) of SRFI 135 and 140.
 */
public final class RopeBackend extends KernelBackend {
    private final Trees trees;

    public RopeBackend() {
        this(new Trees(512, 32));
    }

    /** Tests choose tiny nodes, so that short texts have many edges. */
    RopeBackend(Trees trees) {
        super("rope", RopeText.class);
        this.trees = trees;
    }

    @Override
    public KernelText fromRun(Run run) {
        return new RopeText(trees.build(run));
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new RopeBuffer(this, trees, ((RopeText) text).root);
    }

    @Override
    public KernelText slice(Storage source, int start, int end) {
        return new RopeText(treeOf(source, start, end));
    }

    Node treeOf(Storage source, int start, int end) {
        if (source instanceof RopeText text) {
            return trees.slice(text.root, start, end);
        }
        // Sharing costs a buffer its ownership, which a short range is not worth.
        if (source instanceof RopeBuffer buffer && end - start > trees.maxLeafChars()) {
            return trees.slice(buffer.share(), start, end);
        }
        return ((RopeText) super.slice(source, start, end)).root;
    }

    @Override
    public KernelText concat(Storage first, Storage second) {
        return new RopeText(trees.concat(treeOf(first, 0, first.length()), treeOf(second, 0, second.length())));
    }

    /** Shares the long parts, and copies each stretch of short ones in one go. */
    @Override
    public KernelText concat(List<Storage> parts) {
        Node joined = flatten(List.of());
        int stretchStart = 0;
        for (int slot = 0; slot < parts.size(); slot++) {
            Storage part = parts.get(slot);
            if (part.length() > trees.maxLeafChars()) {
                joined = trees.concat(joined, flatten(parts.subList(stretchStart, slot)));
                joined = trees.concat(joined, treeOf(part, 0, part.length()));
                stretchStart = slot + 1;
            }
        }
        return new RopeText(trees.concat(joined, flatten(parts.subList(stretchStart, parts.size()))));
    }

    private Node flatten(List<Storage> parts) {
        return ((RopeText) super.concat(parts)).root;
    }

    @Override
    public KernelText splice(Storage base, int start, int end, Storage source, int sourceStart, int sourceEnd) {
        Node root = treeOf(base, 0, base.length());
        Node edited = trees.spliceInLeaf(root, true, start, end, source, sourceStart, sourceEnd);
        return new RopeText(
                edited != null ? edited : trees.splice(root, start, end, treeOf(source, sourceStart, sourceEnd)));
    }

    @Override
    public Map<Operation, Cost> costs() {
        Cost log = Cost.always(Growth.LOG);
        return Map.of(
                Operation.LENGTH,
                Cost.always(Growth.CONSTANT),
                Operation.REF_RANDOM,
                log,
                Operation.REF_SEQUENTIAL,
                log,
                Operation.CURSOR_STEP,
                log,
                Operation.SET,
                log,
                Operation.SLICE,
                log,
                Operation.APPEND,
                log,
                Operation.APPEND_IN_PLACE,
                log,
                Operation.EDIT_RANDOM,
                log,
                Operation.REF_MUTABLE,
                log);
    }
}
