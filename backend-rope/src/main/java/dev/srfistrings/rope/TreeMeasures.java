package dev.srfistrings.rope;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.measures.Measures;
import dev.srfistrings.core.measures.RunMeasures;
import java.util.Arrays;

/** Finds lines and offsets in O(log n), by the sums of the nodes on its way down. */
record TreeMeasures(Node root) implements Measures {
    @Override
    public int measure(Metric metric, int index) {
        if (index == root.length) {
            return root.sums().amount(metric);
        } else if (index == 0 || countsChars(root, metric)) {
            return index;
        }
        Node node = root;
        int rest = index;
        int amount = 0;
        while (node instanceof Branch branch) {
            int slot = branch.slotOf(rest - 1);
            amount += Sums.before(branch, slot, metric);
            rest -= branch.startOf(slot);
            node = branch.children[slot];
        }
        if (metric == Metric.LINE_ENDS) {
            int found = Arrays.binarySearch(node.sums().table(), rest);
            return amount + (found < 0 ? -found - 1 : found);
        }
        return amount
                + (countsChars(node, metric) ? rest : RunMeasures.measure(metric, ((Leaf) node).run(0, rest), false));
    }

    @Override
    public int locate(Metric metric, int amount) {
        if (amount >= root.sums().amount(metric)) {
            return root.length;
        }
        Node node = root;
        int start = 0;
        int left = amount;
        while (node instanceof Branch branch && !countsChars(node, metric)) {
            int slot = Sums.slotBeyond(branch, metric, left);
            left -= Sums.before(branch, slot, metric);
            start += branch.startOf(slot);
            node = branch.children[slot];
        }
        if (metric == Metric.LINE_ENDS) {
            return start + node.sums().table()[left];
        }
        return start
                + (countsChars(node, metric)
                        ? left
                        : RunMeasures.locate(metric, ((Leaf) node).run(0, node.length), false, left));
    }

    /** Returns whether each character of a node is one unit, as in most documents. */
    private static boolean countsChars(Node node, Metric metric) {
        return metric != Metric.LINE_ENDS && node.sums().amount(metric) == node.length;
    }
}
