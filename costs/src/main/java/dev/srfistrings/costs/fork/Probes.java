package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/** Says what the calls of each operation are. */
@SuppressWarnings("ReturnValueIgnored") // Only the steps matter, and counting them keeps a call alive.
final class Probes {
    /** The widest is first, so that a string which has to widen does so once. */
    private static final List<Integer> EVERY_WIDTH = List.of(0x1F600, (int) 'z', 0x4E2D, 0x3BB);

    /** A pattern must grow with the text, or a search that takes the product of their lengths looks linear. */
    private static final int CHARS_PER_PATTERN_CHAR = 16;

    private final Backend backend;
    private final Doors doors;

    Probes(Backend backend, Doors doors) {
        this.backend = backend;
        this.doors = doors;
    }

    /** Returns the probe for a text of {@link Alphabet#marked} characters. It does not touch the text yet. */
    Probe of(Operation operation, Text text, Alphabet alphabet, int size) {
        return switch (operation) {
            case LENGTH -> length(text);
            case REF_RANDOM -> refRandom(text, size);
            case REF_SEQUENTIAL -> refSequential(text, size);
            case CURSOR_STEP -> cursorStep(text, size);
            case SET -> set(doors.mutable(text), size);
            case SLICE -> slice(text, size);
            case APPEND -> append(text, List.of(twin(alphabet, size), twin(alphabet, size / 3)));
            case APPEND_IN_PLACE -> appendInPlace(doors.mutable(text));
            case EDIT_RANDOM -> editRandom(doors.mutable(text), alphabet, size);
            case INDEX -> index(text);
            case CONTAINS -> contains(text, List.of(alphabet.markedPhrase()));
            case CONTAINS_ADVERSARIAL -> contains(text, alphabet.nearMisses(size / CHARS_PER_PATTERN_CHAR));
            case COMPARE -> compare(text, twin(alphabet, size));
            case HASH -> number -> text::hashCode;
        };
    }

    private Probe length(Text text) {
        List<Consumer<Text>> ways = doors.lengths();
        return number -> {
            Consumer<Text> way = Scatter.choice(number, ways);
            return () -> way.accept(text);
        };
    }

    private Probe refRandom(Text text, int size) {
        List<ObjIntConsumer<Text>> ways = doors.reads();
        return number -> {
            ObjIntConsumer<Text> way = Scatter.choice(number, ways);
            int index = Scatter.index(number, size);
            return () -> way.accept(text, index);
        };
    }

    private static Probe refSequential(Text text, int size) {
        return number -> {
            int index = walk(number, size);
            if (number > 0 && index != walk(number - 1, size) + 1) {
                text.ref(Math.max(0, index - 1));
            }
            return () -> text.ref(index);
        };
    }

    /** Cursors are made outside the count: on a string that has been edited, that may rebuild an index. */
    Probe cursorStep(Textual text, int size) {
        Srfi130 cursors = doors.cursors();
        long[] cursor = new long[1];
        return number -> {
            int index = walk(number, size);
            if (number == 0) {
                cursor[0] = cursors.cursorStart(text);
            } else if (index != walk(number - 1, size) + 1) {
                cursor[0] = cursors.indexToCursor(text, index);
                cursors.ref(text, cursor[0]);
            }
            return () -> {
                cursors.ref(text, cursor[0]);
                cursor[0] = cursors.cursorNext(text, cursor[0]);
                cursors.cursorPrev(text, cursor[0]);
            };
        };
    }

    /**
     * Returns where a walk in order is. It skips from the first character to the middle, since a scan from the start
     * is cheap near the start. The probes make that skip, and the one back from the end, outside the count.
     */
    private static int walk(int number, int size) {
        return number == 0 ? 0 : (size / 2 + number - 1) % size;
    }

    private static Probe set(MutableText string, int size) {
        return number -> {
            int index = Scatter.index(number, size);
            int ch = Scatter.choice(number, EVERY_WIDTH);
            return () -> string.set(index, ch);
        };
    }

    private Probe slice(Text text, int size) {
        int leeway = Math.min(size, Scatter.LAP_CALLS) / 8;
        return number -> {
            int start = size / 4 + Scatter.index(number, size) % leeway;
            int end = size / 4 * 3 + Scatter.index(number + 1, size) % leeway;
            return () -> doors.slice(text, start, end);
        };
    }

    /** Trees of the same height join most cheaply, so the other text is not always as long. */
    private Probe append(Text text, List<Text> others) {
        return number -> {
            Text other = Scatter.choice(number / 2, others);
            return number % 2 == 0 ? () -> doors.append(text, other) : () -> doors.append(other, text);
        };
    }

    private static Probe appendInPlace(MutableText string) {
        List<Piece> pieces = EVERY_WIDTH.stream().map(Piece::of).toList();
        return number -> {
            Piece piece = Scatter.choice(number, pieces);
            return () -> string.append(piece);
        };
    }

    private Probe editRandom(MutableText string, Alphabet alphabet, int size) {
        int editChars = 5;
        Text word = backend.text(alphabet.string(editChars));
        Text empty = backend.text("");
        return number -> {
            int index = Scatter.index(number, size);
            return number % 2 == 0
                    ? () -> string.replace(index, index, word)
                    : () -> string.replace(index, index + editChars, empty);
        };
    }

    private Probe index(Text text) {
        List<IntPredicate> criteria = List.of(CharSet.of(Alphabet.MARK), ch -> ch == Alphabet.MARK);
        return number -> {
            IntPredicate criterion = Scatter.choice(number, criteria);
            return () -> doors.index(text, criterion);
        };
    }

    private Probe contains(Text text, List<String> phrases) {
        List<Text> patterns = phrases.stream().map(backend::text).toList();
        return number -> {
            Text pattern = Scatter.choice(number, patterns);
            return () -> doors.contains(text, pattern);
        };
    }

    private static Probe compare(Text text, Text twin) {
        return number -> () -> text.compareTo(twin);
    }

    /** Returns a fresh text that differs from the probed one in its last character alone. */
    private Text twin(Alphabet alphabet, int size) {
        int[] chars = alphabet.marked(size);
        chars[size - 1]++;
        return backend.text(new String(chars, 0, size));
    }
}
