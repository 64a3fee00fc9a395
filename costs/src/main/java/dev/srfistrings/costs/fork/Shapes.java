package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the same characters with different histories, within a budget and without reading the result. */
final class Shapes {
    /** A history has to grow with the text, or a cost that follows the history looks less than linear. */
    private static final int CHARS_PER_APPEND = 8;

    /** Of so many pieces, all but one are single characters. */
    private static final int PIECES_IN_A_ROUND = 4;

    /** Odd, so that a slice starts and ends inside a chunk. */
    private static final int SLICE_MARGIN = 37;

    private static final int PILOT_SIZE = 1 << 18;
    private static final int PILOT_APPENDS = 256;

    /** An append that takes more than this on the pilot's text copies the text. */
    private static final long MOST_STEPS_PER_APPEND = PILOT_SIZE / 16;

    private static final int FEW_EDITS = 3;
    private static final int CHARS_PER_EDIT = 256;
    private static final long EDIT_STEPS_PER_CHAR = 32;
    private static final long LEAST_EDIT_STEPS = 1 << 23;

    private final Backend backend;
    private final Doors doors;
    private @Nullable Appending appending;

    Shapes(Backend backend, Doors doors) {
        this.backend = backend;
        this.doors = doors;
    }

    /**
     * Returns new {@link Alphabet#marked} characters: a mutable string or a text, as the shape says.
     *
     * @throws Doors.Lacking if the backend has no way to make this shape
     * @throws Meter.OverBudget if it is too slow to
     */
    Textual build(Shape shape, Alphabet alphabet, int size) {
        int[] chars = alphabet.marked(size);
        return switch (shape) {
            case FRESH -> fresh(chars);
            case SLICED -> sliced(chars);
            case APPENDED -> appended(chars);
            case MUTATED -> mutated(chars, FEW_EDITS, FEW_EDITS * Meter.budget(size));
            case MUCH_MUTATED -> mutated(chars, size / CHARS_PER_EDIT, LEAST_EDIT_STEPS + EDIT_STEPS_PER_CHAR * size);
            case BLANK -> Meter.make(size, () -> doors.makeString(size, alphabet.charAt(1)));
            case LIVE -> live(chars);
        };
    }

    /**
     * Deletes the middle character of a string and puts it back. Until its first edit a string may be no more than the
     * text that it was made from, so its own storage would never be read.
     */
    static MutableText edited(Backend backend, MutableText string) {
        int middle = string.length() / 2;
        Text restored = backend.text(Character.toString(string.ref(middle)));
        string.replace(middle, middle + 1, backend.text(""));
        string.replace(middle, middle, restored);
        return string;
    }

    /** Names a shape that has been built, and says how if there was a choice. */
    String describe(Shape shape) {
        return shape == Shape.APPENDED && appending != null ? appending.label : shape.label;
    }

    Text fresh(int[] chars) {
        String string = new String(chars, 0, chars.length);
        return Meter.make(chars.length, () -> backend.text(string));
    }

    private Text sliced(int[] chars) {
        String margin = new String(chars, 0, SLICE_MARGIN);
        String parent = margin + new String(chars, 0, chars.length) + margin;
        return Meter.make(
                chars.length,
                () -> frozen(
                        doors.slicer(true).slice(backend.text(parent), SLICE_MARGIN, SLICE_MARGIN + chars.length)));
    }

    private Text appended(int[] chars) {
        if (appending == null) {
            appending = cheapestFaithfulAppending();
        }
        Appending way = appending;
        int count = chars.length / CHARS_PER_APPEND;
        List<Text> pieces = Meter.make(chars.length, () -> pieces(chars, count));
        Text[] built = new Text[1];
        Meter.limit(Meter.budget(chars.length) + MOST_STEPS_PER_APPEND * count, () -> {
            built[0] = frozen(
                    switch (way) {
                        case ONE_BY_ONE -> fold(backend.text(""), pieces, doors.appender());
                        case IN_PLACE -> fold(doors.mutable(backend.text("")), pieces, Shapes::appendInPlace);
                        case ALL_AT_ONCE -> doors.concatenator().apply(pieces);
                    });
        });
        return built[0];
    }

    /** A backend that copies on each append would need hours for them all, and keeps no trace of their order. */
    private Appending cheapestFaithfulAppending() {
        Text pilot = fresh(Alphabet.MIXED.chars(PILOT_SIZE));
        if (isCheap(() -> pilot, doors::appender)) {
            return Appending.ONE_BY_ONE;
        }
        return isCheap(() -> doors.mutable(pilot), () -> Shapes::appendInPlace)
                ? Appending.IN_PLACE
                : Appending.ALL_AT_ONCE;
    }

    private boolean isCheap(Supplier<Textual> start, Supplier<BinaryOperator<Textual>> appender) {
        try {
            BinaryOperator<Textual> append = appender.get();
            List<Text> pieces =
                    Meter.make(PILOT_SIZE, () -> pieces(Alphabet.MIXED.chars(PILOT_APPENDS), PILOT_APPENDS));
            // The first few may copy once, to own the storage and to make room.
            Textual owned = Meter.make(PILOT_SIZE, () -> fold(start.get(), pieces.subList(0, 2), append));
            Meter.count(MOST_STEPS_PER_APPEND * PILOT_APPENDS, () -> fold(owned, pieces, append));
            return true;
        } catch (Meter.OverBudget | Meter.Uncountable | Doors.Lacking | UnsupportedOperationException unfit) {
            return false;
        }
    }

    private List<Text> pieces(int[] chars, int count) {
        Map<String, Text> made = new HashMap<>();
        List<Text> pieces = new ArrayList<>(count);
        for (int piece = 0; piece < count; piece++) {
            int start = startOfPiece(piece, chars.length / count);
            int end = startOfPiece(piece + 1, chars.length / count);
            pieces.add(made.computeIfAbsent(new String(chars, start, end - start), backend::text));
        }
        return pieces;
    }

    private static int startOfPiece(int piece, int charsPerPiece) {
        return (piece - piece % PIECES_IN_A_ROUND) * charsPerPiece + piece % PIECES_IN_A_ROUND;
    }

    /** Each edit overwrites a character, deletes it and puts the first one back. */
    private Text mutated(int[] chars, int edits, long budget) {
        int size = chars.length;
        Text original = fresh(chars);
        Text empty = fresh(new int[0]);
        MutableText string = Meter.make(size, () -> doors.mutable(original));
        long stepsLeft = budget;
        for (int edit = 0; edit < edits; edit++) {
            int index = Scatter.index(edit, size);
            Text restored = fresh(new int[] {chars[index]});
            stepsLeft -= Meter.limit(stepsLeft, () -> {
                string.set(index, 'x');
                string.replace(index, index + 1, empty);
                string.replace(index, index, restored);
            });
            // Work that escapes the count may be linear, so it is charged as such.
            stepsLeft -= Meter.escaped() ? size : 0;
        }
        return Meter.make(size, string::toText);
    }

    private MutableText live(int[] chars) {
        Text original = fresh(chars);
        return Meter.make(chars.length, () -> edited(backend, doors.mutable(original)));
    }

    private static Textual fold(Textual start, List<Text> pieces, BinaryOperator<Textual> append) {
        Textual whole = start;
        for (Text piece : pieces) {
            whole = append.apply(whole, piece);
        }
        return whole;
    }

    private static Textual appendInPlace(Textual target, Textual piece) {
        ((MutableText) target).append(piece);
        return target;
    }

    private static Text frozen(Textual textual) {
        return textual instanceof MutableText string ? string.toText() : (Text) textual;
    }

    /** How a string came to be. */
    enum Shape {
        FRESH("fresh"),
        SLICED("sliced"),
        APPENDED("appended"),
        MUTATED("mutated"),
        /** Only the smaller sizes of this can be built where edits are dear. */
        MUCH_MUTATED("much mutated"),
        LIVE("live mutable string"),
        BLANK("mutable string from make-string");

        private final String label;

        Shape(String label) {
            this.label = label;
        }

        boolean isMutable() {
            return this == LIVE || this == BLANK;
        }
    }

    private enum Appending {
        ONE_BY_ONE("appended"),
        IN_PLACE("appended in place"),
        ALL_AT_ONCE("concatenated");

        private final String label;

        Appending(String label) {
            this.label = label;
        }
    }
}
