package dev.srfistrings.stress.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.stress.Expect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Makes each random edit twice: on a backend's mutable string, and on an array that is copied every time. */
final class Editor {
    /** Lengths to hover about: those of an index block, a leaf, and a full branch of leaves among them. */
    private static final int[] GOAL_LENGTHS = {0, 8, 32, 64, 256, 512, 1024, 4096, 16_384, 40_000};

    /** Where a UTF-8 width or a fixed width starts and ends, around the surrogates too. */
    private static final int[][] RANGES = {
        {0, 0x7F}, {0x80, 0xFF}, {0x100, 0x7FF}, {0x800, 0xD7FF}, {0xE000, 0xFFFF}, {0x10000, 0x10FFFF}
    };

    private static final int PHASE_EDITS = 500;
    private static final int KEPT_SNAPSHOTS = 32;
    private static final int SNAPSHOTS_PER_CHECK_OF_VIEWS = 8;

    private final Backend backend;
    private final List<Backend> others;
    private final Random random;
    private final List<Snapshot> snapshots = new ArrayList<>();

    private MutableText string;
    private int[] model = {};
    private int goalLength;
    private int rangesInUse;
    private boolean asksForLines;
    private int caret;
    private String lastEdit = "";
    private int edits;
    private int snapshotsChecked;
    private int longest;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Snapshot(Textual text, int[] chars, int edit) {}

    Editor(Backend backend, int seed) {
        this.backend = backend;
        // Ropes share nodes, and so must agree on their size. Only tests can make two that do not.
        others = Backend.all().stream()
                .filter(other -> !other.name().equals(backend.name()))
                .toList();
        random = new Random(seed);
        string = backend.mutable(backend.text(""));
    }

    String lastEdit() {
        return lastEdit;
    }

    String summary() {
        return "%,d snapshots checked later, up to %,d characters".formatted(snapshotsChecked, longest);
    }

    /** Makes one edit, and sometimes reads or takes a snapshot. */
    void step() {
        if (edits++ % PHASE_EDITS == 0) {
            startPhase();
        }
        moveCaret();
        edit();
        longest = Math.max(longest, model.length);
        assertEquals(model.length, string.length(), "length");
        // A read moves the rope's leaf and mends the UTF-8 index, so some edits must follow each other with none.
        if (random.nextBoolean()) {
            checkAround(random.nextBoolean() ? caret : random.nextInt(model.length + 1));
        }
        if (asksForLines && random.nextInt(8) == 0) {
            checkLinesAndOffsets(random.nextBoolean() ? caret : random.nextInt(model.length + 1));
        }
        if (random.nextInt(50) == 0) {
            takeSnapshot();
        }
    }

    void checkEverything() {
        Expect.characters(model, string);
        snapshots.forEach(this::check);
    }

    /** Some phases start afresh with narrow characters, or no string would stay narrow for long. */
    private void startPhase() {
        Expect.characters(model, string);
        goalLength = GOAL_LENGTHS[random.nextInt(GOAL_LENGTHS.length)];
        asksForLines = random.nextBoolean();
        rangesInUse = 1 + random.nextInt(RANGES.length);
        switch (random.nextInt(8)) {
            case 0, 1 -> {
                model = characters(goalLength);
                string = backend.mutable(textOf(model));
            }
            case 2 -> {
                if (!snapshots.isEmpty()) {
                    Snapshot old = anySnapshot();
                    model = old.chars();
                    string = backend.mutable(old.text());
                }
            }
            default -> {}
        }
    }

    private void moveCaret() {
        int wanted = switch (random.nextInt(8)) {
            case 0, 1 -> random.nextInt(model.length + 1);
            case 2 -> (random.nextInt(model.length + 1) & -32) + random.nextInt(-1, 2);
            case 3 -> random.nextBoolean() ? 0 : model.length;
            default -> caret + random.nextInt(-3, 4);
        };
        caret = Math.max(0, Math.min(wanted, model.length));
    }

    private void edit() {
        boolean grows = model.length <= goalLength;
        int end = Math.min(model.length, caret + size(!grows));
        int kind = random.nextInt(100);
        if (kind < 25 && caret < model.length) {
            int[] ch = characters(1);
            apply("set", caret, caret + 1, ch, () -> string.set(caret, ch[0]));
        } else if (kind < 30) {
            int[] ch = characters(1);
            apply("append character", model.length, model.length, ch, () -> string.append(Piece.of(ch[0])));
        } else if (kind < 38) {
            int[] chars = characters(size(grows));
            apply("append", model.length, model.length, chars, () -> string.append(textOf(chars)));
        } else if (kind < 40 && grows) {
            apply("replace by itself", caret, end, model, () -> string.replace(caret, end, string));
        } else if (kind < 41 && grows) {
            apply("append itself", model.length, model.length, model, () -> string.append(string));
        } else if (kind < 46) {
            int from = random.nextInt(model.length - (end - caret) + 1);
            int to = from + end - caret;
            int[] chars = Arrays.copyOfRange(model, from, to);
            apply("copy within", caret, end, chars, () -> backend.srfi140().copyInto(string, caret, string, from, to));
        } else if (kind < 48 && grows && !snapshots.isEmpty()) {
            Snapshot old = anySnapshot();
            apply("paste snapshot", caret, end, old.chars(), () -> string.replace(caret, end, old.text()));
        } else {
            int[] chars = characters(size(grows));
            apply("replace", caret, end, chars, () -> string.replace(caret, end, textOf(chars)));
        }
    }

    private void apply(String name, int start, int end, int[] inserted, Runnable onBackend) {
        lastEdit = name + " [" + start + ", " + end + ") of " + model.length + " with " + inserted.length;
        int[] edited = Arrays.copyOf(model, model.length - (end - start) + inserted.length);
        System.arraycopy(inserted, 0, edited, start, inserted.length);
        System.arraycopy(model, end, edited, start + inserted.length, model.length - end);
        model = edited;
        onBackend.run();
    }

    /** Mostly a keystroke's worth. The side that leads to the goal is at times as large as the way there. */
    private int size(boolean towardsGoal) {
        int bound = switch (random.nextInt(16)) {
            case 0 -> Math.min(goalLength + 2, 1200);
            case 1, 2 -> towardsGoal ? Math.abs(goalLength - model.length) + 40 : 40;
            default -> 4;
        };
        return random.nextInt(bound);
    }

    private int[] characters(int count) {
        int[] chars = new int[count];
        for (int index = 0; index < count; index++) {
            int[] range = RANGES[random.nextInt(rangesInUse)];
            chars[index] = random.nextInt(8) == 0 ? range[random.nextInt(2)] : random.nextInt(range[0], range[1] + 1);
            if (asksForLines && random.nextInt(4) == 0) {
                chars[index] = random.nextBoolean() ? '\r' : '\n';
            }
        }
        return chars;
    }

    /** At times the text is another backend's, or mutable. */
    private Textual textOf(int[] chars) {
        Backend maker = random.nextInt(4) == 0 ? others.get(random.nextInt(others.size())) : backend;
        Textual text = maker.text(new String(chars, 0, chars.length));
        return random.nextInt(8) == 0 ? maker.mutable(text) : text;
    }

    private void checkLinesAndOffsets(int position) {
        int line = 0;
        int lineStart = 0;
        int units = 0;
        int bytes = 0;
        for (int index = 0; index < position; index++) {
            int ch = model[index];
            units += Character.charCount(ch);
            bytes += ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
            if (ch == '\n' || (ch == '\r' && (index + 1 == model.length || model[index + 1] != '\n'))) {
                line++;
                lineStart = index + 1;
            }
        }
        assertEquals(
                List.of(line, lineStart, units, bytes, position, position),
                List.of(
                        string.lineOf(position),
                        string.lineStart(line),
                        string.toUtf16Offset(position),
                        string.toUtf8Offset(position),
                        string.fromUtf16Offset(units),
                        string.fromUtf8Offset(bytes)),
                "the line, its start and the offsets of " + position);
    }

    private void checkAround(int position) {
        for (int index = Math.max(0, position - 4); index < Math.min(model.length, position + 8); index++) {
            int at = index;
            assertEquals(model[at], string.ref(at), () -> "character " + at);
        }
    }

    /** A snapshot is first read when it is dropped, after the edits that might have spoilt it. */
    private void takeSnapshot() {
        int end = random.nextInt(model.length + 1);
        int start = random.nextInt(end + 1);
        int[] range = Arrays.copyOfRange(model, start, end);
        snapshots.add(
                switch (random.nextInt(4)) {
                    case 0 -> new Snapshot(backend.srfi140().substring(string, start, end), range, edits);
                    case 1 -> new Snapshot(backend.mutable(string), model, edits);
                    default -> new Snapshot(string.toText(), model, edits);
                });
        if (snapshots.size() > KEPT_SNAPSHOTS) {
            check(snapshots.remove(random.nextInt(KEPT_SNAPSHOTS)));
        }
    }

    private Snapshot anySnapshot() {
        return snapshots.get(random.nextInt(snapshots.size()));
    }

    private void check(Snapshot snapshot) {
        try {
            Expect.characters(snapshot.chars(), snapshot.text());
            if (snapshotsChecked % SNAPSHOTS_PER_CHECK_OF_VIEWS == 0) {
                Views.check(backend, snapshot.chars(), snapshot.text());
            }
        } catch (AssertionError wrong) {
            throw new AssertionError("the snapshot after edit " + snapshot.edit() + ": " + wrong.getMessage(), wrong);
        }
        snapshotsChecked++;
    }
}
