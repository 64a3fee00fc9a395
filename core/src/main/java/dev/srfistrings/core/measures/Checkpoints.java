package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.Storage;
import java.util.Arrays;
import java.util.List;

/**
 * The index of a storage that has none of its own: a position every few hundred characters, with each amount before it.
 *
 * <p>It has a gap at the place of the last edit, as a gap buffer has. Checkpoints before the gap count from the start of
 * the string, and those after it from the end, so an edit changes neither. The first is always the start, and the last the
 * end. Until {@link #edited} is called it is only read, so threads may share that of a text.
 */
public final class Checkpoints {
    private static final int SPACING_CHARS = 256;
    private static final List<Metric> METRICS = List.of(Metric.values());

    /** A checkpoint is a row of the table: its position, and then a column for each metric. */
    private static final int POSITION = 0;

    private static final int COLUMNS = 1 + METRICS.size();

    private final int[] totals = new int[COLUMNS];
    private int[] table;
    private int rowsBeforeGap = 1;
    private int rowsAfterGap = 1;

    public Checkpoints(Storage storage) {
        table = new int[(storage.length() / SPACING_CHARS + 2) * COLUMNS];
        bridgeGap(storage);
    }

    @SuppressWarnings("EnumOrdinal")
    private static int columnOf(Metric metric) {
        return 1 + metric.ordinal();
    }

    private int value(int row, int column) {
        return row < rowsBeforeGap
                ? table[row * COLUMNS + column]
                : totals[column] - table[slotAfterGap(row - rowsBeforeGap) + column];
    }

    private int slotAfterGap(int rowsPastGap) {
        return table.length - (rowsAfterGap - rowsPastGap) * COLUMNS;
    }

    /** Returns the last row but the end whose value in a column is at most {@code most}. */
    private int lastRowUpTo(int column, int most) {
        int low = 0;
        for (int high = rowsBeforeGap + rowsAfterGap - 2; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (value(middle, column) <= most) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the index at work on a storage that has the characters which it was last told of. */
    public Measures over(Storage storage) {
        return new Measures() {
            @Override
            public int measure(Metric metric, int index) {
                if (index == totals[POSITION]) {
                    return totals[columnOf(metric)];
                }
                int row = lastRowUpTo(POSITION, index);
                return value(row, columnOf(metric)) + Stretches.measure(metric, storage, value(row, POSITION), index);
            }

            @Override
            public int locate(Metric metric, int amount) {
                int row = lastRowUpTo(columnOf(metric), amount);
                return Stretches.locate(
                        metric,
                        storage,
                        value(row, POSITION),
                        value(row + 1, POSITION),
                        amount - value(row, columnOf(metric)));
            }
        };
    }

    /** Returns the measures of a short text, which needs no index. */
    public static Measures without(Storage storage) {
        return new Measures() {
            @Override
            public int measure(Metric metric, int index) {
                return Stretches.measure(metric, storage, 0, index);
            }

            @Override
            public int locate(Metric metric, int amount) {
                return Stretches.locate(metric, storage, 0, storage.length(), amount);
            }
        };
    }

    /** Follows an edit that has replaced what was the range. It costs the distance from the last edit, and what was added. */
    public void edited(Storage storage, int start, int end) {
        while (rowsBeforeGap > 1 && value(rowsBeforeGap - 1, POSITION) >= start) {
            rowsAfterGap++;
            flip(--rowsBeforeGap * COLUMNS, slotAfterGap(0));
        }
        // What follows a checkpoint depends on the character before it, so one at the end of the range goes too.
        while (rowsAfterGap > 1 && value(rowsBeforeGap, POSITION) <= end) {
            if (value(rowsBeforeGap, POSITION) < start) {
                flip(slotAfterGap(0), rowsBeforeGap++ * COLUMNS);
            }
            rowsAfterGap--;
        }
        bridgeGap(storage);
    }

    /** Moves a row across the gap, where it counts from the other end. */
    private void flip(int fromSlot, int toSlot) {
        for (int column = 0; column < COLUMNS; column++) {
            table[toSlot + column] = totals[column] - table[fromSlot + column];
        }
    }

    /** Measures the characters between the two checkpoints at the gap, adds more among them, and so finds the totals. */
    private void bridgeGap(Storage storage) {
        int end = storage.length() - table[slotAfterGap(0) + POSITION];
        System.arraycopy(table, (rowsBeforeGap - 1) * COLUMNS, totals, 0, COLUMNS);
        while (end - totals[POSITION] >= 2 * SPACING_CHARS) {
            advanceTotals(storage, totals[POSITION] + SPACING_CHARS);
            makeRoomForARow();
            System.arraycopy(totals, 0, table, rowsBeforeGap++ * COLUMNS, COLUMNS);
        }
        advanceTotals(storage, end);
        for (int column = 0; column < COLUMNS; column++) {
            totals[column] += table[slotAfterGap(0) + column];
        }
    }

    private void advanceTotals(Storage storage, int end) {
        for (Metric metric : METRICS) {
            totals[columnOf(metric)] += Stretches.measure(metric, storage, totals[POSITION], end);
        }
        totals[POSITION] = end;
    }

    private void makeRoomForARow() {
        if ((rowsBeforeGap + rowsAfterGap) * COLUMNS == table.length) {
            int[] larger = Arrays.copyOf(table, 2 * table.length);
            System.arraycopy(
                    table, slotAfterGap(0), larger, larger.length - rowsAfterGap * COLUMNS, rowsAfterGap * COLUMNS);
            table = larger;
        }
    }
}
