package dev.srfistrings.rope;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.measures.RunMeasures;

/**
 * The amounts in a node, as if nothing came before it. So an LF at its start counts as a line end, and the parent takes
 * that back if a CR does come before.
 *
 * @param table for a leaf, the index of each line end; for a branch, each metric's amount up to the end of each child
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Sums(int utf8Bytes, int utf16Units, int lineEnds, boolean startsWithLf, boolean endsInCr, int[] table) {
    private static final Metric[] METRICS = {Metric.LINE_ENDS, Metric.UTF16_UNITS, Metric.UTF8_BYTES};

    static Sums of(Leaf leaf) {
        Run run = leaf.run(0, leaf.length);
        int[] ends = RunMeasures.lineEndIndexes(run);
        return new Sums(
                RunMeasures.measure(Metric.UTF8_BYTES, run, false),
                RunMeasures.measure(Metric.UTF16_UNITS, run, false),
                ends.length,
                leaf.length > 0 && leaf.at(0) == '\n',
                leaf.length > 0 && leaf.at(leaf.length - 1) == '\r',
                ends);
    }

    static Sums of(Branch branch) {
        Node[] children = branch.children;
        int count = children.length;
        Sums former = branch.formerSums;
        int[] table = former == null ? new int[METRICS.length * count] : former.table.clone();
        // After an edit in one child, only it and its seam with the next are read, and the rest are shifted.
        int from = former == null ? 0 : branch.editedSlot;
        int to = former == null ? count : Math.min(count, from + 2);
        for (Metric metric : METRICS) {
            int row = rowOf(metric) * count;
            int formerAmount = table[row + to - 1];
            int amount = from == 0 ? 0 : table[row + from - 1];
            for (int slot = from; slot < to; slot++) {
                Sums sums = children[slot].sums();
                boolean joinsCrlf = metric == Metric.LINE_ENDS
                        && slot > 0
                        && sums.startsWithLf
                        && children[slot - 1].sums().endsInCr;
                amount += joinsCrlf ? sums.lineEnds - 1 : sums.amount(metric);
                table[row + slot] = amount;
            }
            for (int slot = to; slot < count; slot++) {
                table[row + slot] += amount - formerAmount;
            }
        }
        int last = count - 1;
        return new Sums(
                table[rowOf(Metric.UTF8_BYTES) * count + last],
                table[rowOf(Metric.UTF16_UNITS) * count + last],
                table[rowOf(Metric.LINE_ENDS) * count + last],
                (former != null && from > 0) ? former.startsWithLf : children[0].sums().startsWithLf,
                (former != null && to < count) ? former.endsInCr : children[last].sums().endsInCr,
                table);
    }

    private static int rowOf(Metric metric) {
        return metric == Metric.LINE_ENDS ? 0 : metric == Metric.UTF16_UNITS ? 1 : 2;
    }

    int amount(Metric metric) {
        return metric == Metric.LINE_ENDS ? lineEnds : metric == Metric.UTF16_UNITS ? utf16Units : utf8Bytes;
    }

    /** Returns what to add to an amount within a child of a branch, past its first character, to get that within the branch. */
    static int before(Branch branch, int slot, Metric metric) {
        return branch.sums().table[rowOf(metric) * branch.children.length + slot]
                - branch.children[slot].sums().amount(metric);
    }

    /** Returns the first child of a branch by whose end there is more than {@code amount}, which must exist. */
    static int slotBeyond(Branch branch, Metric metric, int amount) {
        int[] table = branch.sums().table;
        int row = rowOf(metric) * branch.children.length;
        int slot = 0;
        while (table[row + slot] <= amount) {
            slot++;
        }
        return slot;
    }
}
