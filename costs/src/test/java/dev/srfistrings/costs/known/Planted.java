package dev.srfistrings.costs.known;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Metric;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.partial.PartialSrfi130;
import dev.srfistrings.api.partial.PartialSrfi135;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A backend that keeps no characters, and so does everything in O(1), but for one fault in one operation. System
 * properties name the two. The judge checks no answers.
 */
public final class Planted implements Backend {
    /** When the operation wastes steps, and how many. */
    public enum Fault {
        LINEAR,
        LOG,
        QUADRATIC,
        WHEN_MUTABLE,
        OFF_ASCII,
        ON_FIRST_CALL,
        PAST_THE_MIDDLE
    }

    private static final String UNITS = "a".repeat(1 << 20);
    private static final byte[] SCRATCH = new byte[1 << 16];

    private final Operation planted = Operation.valueOf(System.getProperty("planted.operation", "LENGTH"));
    private final Fault fault = Fault.valueOf(System.getProperty("planted.fault", "LOG"));

    private void spend(Textual argument, int position, Operation... servedOperations) {
        Chars chars = (Chars) argument;
        if (!List.of(servedOperations).contains(planted)) {
            return;
        }
        long length = chars.length;
        long steps = switch (fault) {
            case LINEAR -> length;
            case LOG -> Long.SIZE - Long.numberOfLeadingZeros(length);
            case QUADRATIC -> length * length / 256;
            case WHEN_MUTABLE -> chars instanceof MutableText ? length : 0;
            case OFF_ASCII -> chars.isAscii ? 0 : length;
            case ON_FIRST_CALL -> chars.isUsed ? 0 : length;
            case PAST_THE_MIDDLE -> position > length / 2 ? length : 0;
        };
        chars.isUsed = true;
        for (; steps > 0; steps -= SCRATCH.length) {
            System.arraycopy(SCRATCH, 0, SCRATCH, 0, (int) Math.min(steps, SCRATCH.length));
        }
    }

    @Override
    public String name() {
        return "Planted";
    }

    @Override
    public Text text(String string) {
        return new Fixed(
                string.codePointCount(0, string.length()),
                string.chars().limit(2).allMatch(ch -> ch < 0x80));
    }

    @Override
    public MutableText mutable(Textual content) {
        return new Editable(content.length(), ((Chars) content).isAscii);
    }

    private Text derived(Textual source, int length) {
        Fixed text = new Fixed(length, ((Chars) source).isAscii);
        text.isUsed = true;
        return text;
    }

    @Override
    public Srfi135 srfi135() {
        return new PartialSrfi135() {
            @Override
            public int length(Textual s) {
                spend(s, 0, Operation.LENGTH);
                return s.length();
            }

            @Override
            public Text subtextual(Textual s, int start, int end) {
                spend(s, start, Operation.SLICE);
                return derived(s, end - start);
            }

            @Override
            public Text drop(Textual s, int count) {
                spend(s, count, Operation.SLICE, Operation.DROP);
                return derived(s, s.length() - count);
            }

            @Override
            public Text append(Textual... strings) {
                Textual longer = strings[0].length() >= strings[1].length() ? strings[0] : strings[1];
                spend(longer, 0, Operation.APPEND);
                return derived(longer, strings[0].length() + strings[1].length());
            }

            @Override
            public int index(Textual s, IntPredicate criterion, int start, int end) {
                spend(s, end, Operation.INDEX);
                return -1;
            }

            @Override
            public int contains(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
                spend(s1, end1, Operation.CONTAINS, Operation.CONTAINS_ADVERSARIAL);
                return -1;
            }

            @Override
            public boolean isLess(Textual s1, Textual s2, Textual... more) {
                spend(s1, s1.length(), Operation.COMPARE);
                return true;
            }
        };
    }

    @Override
    public Srfi130 srfi130() {
        return new PartialSrfi130() {
            @Override
            public long cursorStart(Textual s) {
                return 0;
            }

            @Override
            public long indexToCursor(Textual s, long index) {
                return index;
            }

            @Override
            public long cursorNext(Textual s, long cursor) {
                spend(s, (int) cursor, Operation.CURSOR_STEP);
                return cursor + 1;
            }

            @Override
            public long cursorPrev(Textual s, long cursor) {
                return cursor - 1;
            }

            @Override
            public int ref(Textual s, long cursor) {
                return 'a';
            }
        };
    }

    private abstract class Chars implements Textual {
        final boolean isAscii;
        int length;
        boolean isUsed;

        Chars(int length, boolean isAscii) {
            this.length = length;
            this.isAscii = isAscii;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public int ref(int index) {
            spend(this, index, Operation.REF_RANDOM, Operation.REF_SEQUENTIAL, Operation.REF_MUTABLE);
            return 'a';
        }

        @Override
        public int measure(Metric metric, int index) {
            spend(this, index, Operation.LINE, Operation.OFFSET);
            return index;
        }

        @Override
        public int locate(Metric metric, int amount) {
            return amount;
        }

        @Override
        public CharSequence asCharSequence() {
            spend(this, length, Operation.CHAR_SEQUENCE);
            return UNITS;
        }

        @Override
        public int nextGrapheme(int index) {
            spend(this, index, Operation.GRAPHEME);
            return index + 1;
        }

        @Override
        public int previousGrapheme(int index) {
            return nextGrapheme(index) - 2;
        }

        @Override
        public String toString() {
            return "a".repeat(length);
        }
    }

    private final class Fixed extends Chars implements Text {
        Fixed(int length, boolean isAscii) {
            super(length, isAscii);
        }

        @Override
        public int compareTo(Text other) {
            spend(this, length, Operation.COMPARE);
            return -1;
        }

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            spend(this, length, Operation.HASH);
            return 0;
        }
    }

    private final class Editable extends Chars implements MutableText {
        /** The judge reads a string and edits it twice to make it live, and its first call comes after that. */
        private int editsUntilLive = 2;

        Editable(int length, boolean isAscii) {
            super(length, isAscii);
        }

        @Override
        public void set(int index, int ch) {
            spend(this, index, Operation.SET);
        }

        @Override
        public void replace(int start, int end, Textual replacement) {
            spend(this, start, Operation.EDIT_RANDOM);
            length += replacement.length() - (end - start);
            isUsed &= --editsUntilLive != 0;
        }

        @Override
        public void append(Piece piece) {
            spend(this, length, Operation.APPEND_IN_PLACE);
            length += piece instanceof Textual string ? string.length() : 1;
        }

        @Override
        public Text toText() {
            return new Fixed(length, isAscii);
        }
    }
}
