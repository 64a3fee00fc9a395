package dev.srfistrings.core.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Metric;
import org.junit.jupiter.api.Test;

class SliceMeasuresTest {
    private int reads;

    /** Lines of ten characters. */
    private final class Counted extends IndexedText {
        private final Measures measures = TextMeasures.of(this);

        Counted() {
            super(100_000);
        }

        @Override
        public int at(int index) {
            reads++;
            return index % 10 == 9 ? '\n' : 'λ';
        }

        @Override
        protected Measures measures() {
            return measures;
        }
    }

    @Test
    void aSliceReadsOnlyNearWhatItIsAsked() {
        Counted text = new Counted();
        reads = 0;
        Measures slice = new SliceMeasures(text, 1003, 99_003);

        assertEquals(9800, slice.measure(Metric.LINE_ENDS, 98_000));
        assertEquals(6, slice.locate(Metric.LINE_ENDS, 0));
        assertTrue(reads < 5000, reads + " reads");
    }
}
