package dev.srfistrings.core.backends;

import dev.srfistrings.core.Run;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.measures.IndexedText;
import dev.srfistrings.core.measures.Measures;
import dev.srfistrings.core.measures.SliceMeasures;
import org.jspecify.annotations.Nullable;

/** A long range of a flat text, which has at least half of that text's bytes and so keeps little else alive. */
final class SharedSlice extends IndexedText {
    /** A shorter range is cheap to copy, and its copy gets the fast paths. */
    static final int FEWEST_CHARS = 512;

    final FlatText whole;
    final int start;

    /** Threads may race to fill it in. */
    private @Nullable Measures measures;

    SharedSlice(FlatText whole, int start, int end) {
        super(end - start);
        this.whole = whole;
        this.start = start;
    }

    static boolean isHalfOrMore(FlatText whole, int start, int end) {
        return whole.offsetOf(end) - whole.offsetOf(start) >= whole.byteCount() / 2;
    }

    @Override
    public int at(int index) {
        return whole.at(start + index);
    }

    @Override
    public Run run(int from, int to) {
        return whole.run(start + from, start + to);
    }

    @Override
    protected Measures measures() {
        Measures known = measures;
        if (known == null) {
            known = new SliceMeasures(whole, start, start + length());
            measures = known;
        }
        return known;
    }
}
