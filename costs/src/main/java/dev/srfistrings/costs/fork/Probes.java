package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.LineReader;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.costs.fork.Setting.Use;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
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

    /** Returns the probe for a string of this size. A text is not touched yet. */
    Probe of(Operation operation, Use use, Textual string, Alphabet alphabet, int size) {
        return switch (use) {
            case ALONE -> alone(operation, string, alphabet, size);
            case AFTER_EDITS -> alone(operation, string, alphabet, size).after(typing((MutableText) string, size));
            case AFTER_READS ->
                alone(operation, string, alphabet, size).after(number -> string.ref(Scatter.index(number, size)));
            case FILLING -> set((MutableText) string, number -> number % size);
            case FILLING_BACKWARDS -> set((MutableText) string, number -> size - 1 - number % size);
            case DROPPING -> chain(string, size / 2, doors.dropper());
            case PREPENDING ->
                string instanceof MutableText target ? prependInPlace(target) : growth(string, size, true);
            case APPENDING -> growth(string, size, false);
        };
    }

    private Probe alone(Operation operation, Textual text, Alphabet alphabet, int size) {
        return switch (operation) {
            case LENGTH -> length(text);
            case REF_RANDOM, REF_MUTABLE -> refRandom(text, size);
            case REF_SEQUENTIAL -> refSequential(text, size);
            case CURSOR_STEP -> cursorStep(text, size);
            case SET -> set(mutable(text), number -> Scatter.index(number, size));
            case SLICE -> slice(text, size);
            case APPEND -> append(text, List.of(twin(alphabet, size), twin(alphabet, size / 3)));
            case APPEND_IN_PLACE -> appendInPlace(mutable(text));
            case EDIT_RANDOM -> editRandom(mutable(text), alphabet, size);
            case INDEX -> index(text);
            case CONTAINS -> contains(text, List.of(alphabet.markedPhrase()));
            case CONTAINS_ADVERSARIAL -> contains(text, alphabet.nearMisses(size / CHARS_PER_PATTERN_CHAR));
            case COMPARE -> compare(text, twin(alphabet, size));
            case HASH -> hash(text);
            case LINE -> PositionProbes.line(text, size);
            case OFFSET -> PositionProbes.offset(text, size);
            case CHAR_SEQUENCE -> PositionProbes.charSequence(text, size);
            case GRAPHEME -> PositionProbes.grapheme(text, size);
            case STREAM -> stream(text);
            case DROP -> chain(text, size, doors.dropper());
        };
    }

    /** The input of each read is made outside the count. */
    private Probe stream(Textual text) {
        byte[] utf8 = text.toString().getBytes(StandardCharsets.UTF_8);
        return number -> () -> {
            try (LineReader lines = backend.readLines(new ByteArrayInputStream(utf8))) {
                text.writeTo(OutputStream.nullOutputStream());
                backend.read(new ByteArrayInputStream(utf8));
                while (lines.readLine() != null) {}
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        };
    }

    private Probe hash(Textual text) {
        Consumer<Textual> hash = doors.hasher();
        return number -> () -> hash.accept(text);
    }

    private MutableText mutable(Textual string) {
        return string instanceof MutableText live ? live : doors.mutable(string);
    }

    /** Types a character in the middle and takes it back, in turn. */
    private IntConsumer typing(MutableText string, int size) {
        Text typed = backend.text(Character.toString(EVERY_WIDTH.get(0)));
        Text empty = backend.text("");
        return number -> string.replace(size / 2, size / 2 + number % 2, number % 2 == 0 ? typed : empty);
    }

    /** Each call takes the last one's result. It starts afresh after {@code links} calls. */
    private static Probe chain(Textual first, int links, Function<Textual, Textual> step) {
        Textual[] latest = {first};
        return number -> {
            Textual argument = number % links == 0 ? first : latest[0];
            return () -> latest[0] = step.apply(argument);
        };
    }

    private Probe growth(Textual text, int size, boolean atStart) {
        BinaryOperator<Textual> append = doors.appender();
        Text piece = backend.text("z");
        return chain(text, size / 2, whole -> atStart ? append.apply(piece, whole) : append.apply(whole, piece));
    }

    private Probe prependInPlace(MutableText string) {
        Text piece = backend.text("z");
        return number -> () -> string.replace(0, 0, piece);
    }

    private Probe length(Textual text) {
        List<Consumer<Textual>> ways = doors.lengths(text instanceof Text);
        return number -> {
            Consumer<Textual> way = Scatter.choice(number, ways);
            return () -> way.accept(text);
        };
    }

    private Probe refRandom(Textual text, int size) {
        List<ObjIntConsumer<Textual>> ways = doors.reads(text instanceof Text);
        return number -> {
            ObjIntConsumer<Textual> way = Scatter.choice(number, ways);
            int index = Scatter.index(number, size);
            return () -> way.accept(text, index);
        };
    }

    private static Probe refSequential(Textual text, int size) {
        return number -> {
            int index = walk(number, size);
            if (number > 0 && index != walk(number - 1, size) + 1) {
                text.ref(Math.max(0, index - 1));
            }
            return () -> text.ref(index);
        };
    }

    /** Cursors are made outside the count: on a string that has been edited, that may rebuild an index. */
    private Probe cursorStep(Textual text, int size) {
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

    private static Probe set(MutableText string, IntUnaryOperator indexOfCall) {
        return number -> {
            int index = indexOfCall.applyAsInt(number);
            int ch = Scatter.choice(number, EVERY_WIDTH);
            return () -> string.set(index, ch);
        };
    }

    private Probe slice(Textual text, int size) {
        Doors.Slicer slicer = doors.slicer(text instanceof Text);
        int leeway = Math.min(size, Scatter.LAP_CALLS) / 8;
        return number -> {
            int start = (number % 2 == 0 ? size / 4 : size / 16 * 9) + Scatter.index(number, size) % leeway;
            int end = size / 4 * 3 + Scatter.index(number + 1, size) % leeway;
            return () -> slicer.slice(text, start, end);
        };
    }

    /** Trees of the same height join most cheaply, so the other text is not always as long. */
    private Probe append(Textual text, List<Text> others) {
        BinaryOperator<Textual> append = doors.appender();
        return number -> {
            Text other = Scatter.choice(number / 2, others);
            return number % 2 == 0 ? () -> append.apply(text, other) : () -> append.apply(other, text);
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

    private Probe index(Textual text) {
        BiConsumer<Textual, IntPredicate> index = doors.indexer();
        List<IntPredicate> criteria = List.of(CharSet.of(Alphabet.MARK), ch -> ch == Alphabet.MARK);
        return number -> {
            IntPredicate criterion = Scatter.choice(number, criteria);
            return () -> index.accept(text, criterion);
        };
    }

    private Probe contains(Textual text, List<String> phrases) {
        BiConsumer<Textual, Textual> search = doors.searcher();
        List<Text> patterns = phrases.stream().map(backend::text).toList();
        return number -> {
            Text pattern = Scatter.choice(number, patterns);
            return () -> search.accept(text, pattern);
        };
    }

    private Probe compare(Textual text, Text twin) {
        BiConsumer<Textual, Textual> compare = doors.comparer(text instanceof Text);
        return number -> () -> compare.accept(text, twin);
    }

    /** Returns a fresh text that differs from the probed one in its last character alone. */
    private Text twin(Alphabet alphabet, int size) {
        int[] chars = alphabet.marked(size);
        chars[size - 1]++;
        return backend.text(new String(chars, 0, size));
    }
}
