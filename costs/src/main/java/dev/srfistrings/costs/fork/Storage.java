package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.sections.TextLibrary;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.Bytes;
import dev.srfistrings.costs.findings.Finding.StorageUse;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.results.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Checks the storage rules of SRFI 135 and 140 by what a result keeps alive. */
final class Storage {
    private static final int HUGE_SIZE = 1 << 18;

    /** The longest is a twentieth of the huge text, so sharing all of that is just too much. */
    private static final List<Integer> SLICE_SIZES = List.of(10, 1000, HUGE_SIZE / 20);

    /** A text counts as at least this large, so that a tiny one may keep one chunk of ordinary size. */
    private static final long LEAST_OWN_BYTES = 256;

    private static final List<Alphabet> ALPHABETS = List.of(Alphabet.MIXED, Alphabet.ASCII);
    private static final String SEPARATOR = ",";
    private static final String REPEATED = ", repeated";

    private final Backend backend;

    Storage(Backend backend) {
        this.backend = backend;
    }

    List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        Srfi135 srfi135 = Doors.ifSupplied(backend::srfi135);
        if (srfi135 != null) {
            tasks.addAll(slices("srfi-135", "textual-", srfi135, "subtext", srfi135::subtext));
            tasks.add(copy("srfi-135", "textual-copy", srfi135::copy));
        }
        Srfi140 srfi140 = Doors.ifSupplied(backend::srfi140);
        if (srfi140 != null) {
            tasks.addAll(slices("srfi-140", "string-", srfi140, "substring", srfi140::substring));
            tasks.add(copy("srfi-140", "xsubstring", srfi140::xsubstring));
        }
        return tasks;
    }

    private boolean lacks(String library, String procedure) {
        return Library.SRFIS.stream()
                .filter(srfi -> srfi.name().equals(library))
                .anyMatch(srfi -> srfi.lacks(backend, procedure.replace(REPEATED, "")));
    }

    private List<Task> slices(String library, String prefix, TextLibrary<Text> srfi, String name, Slicer slicer) {
        return List.of(
                slice(library, name, (huge, size) -> slicer.slice(huge, HUGE_SIZE / 2, HUGE_SIZE / 2 + size)),
                slice(library, name + REPEATED, (huge, size) -> whittle(huge, size, slicer)),
                slice(library, prefix + "take", srfi::take),
                slice(library, prefix + "take-right", srfi::takeRight),
                slice(library, prefix + "drop", (huge, size) -> srfi.drop(huge, HUGE_SIZE - size)),
                slice(library, prefix + "drop-right", (huge, size) -> srfi.dropRight(huge, HUGE_SIZE - size)),
                slice(library, prefix + "pad", srfi::pad),
                slice(library, prefix + "pad-right", srfi::padRight),
                slice(library, prefix + "trim-right", (huge, size) -> trimToFirstField(srfi, huge)),
                slice(
                        library,
                        prefix + "split",
                        (huge, size) ->
                                srfi.split(huge, backend.text(SEPARATOR)).get(0)));
    }

    private static Text trimToFirstField(TextLibrary<Text> srfi, Text huge) {
        return srfi.trimRight(huge, ch -> ch != SEPARATOR.charAt(0));
    }

    /** A backend that shares whenever a slice is most of its parent ends up keeping the first parent. */
    private static Text whittle(Text huge, int size, Slicer slicer) {
        Text text = huge;
        for (int length = HUGE_SIZE; length > size; ) {
            length = Math.max(size, length / 4 * 3);
            text = slicer.slice(text, 0, length);
        }
        return text;
    }

    private Task slice(String library, String procedure, BiFunction<Text, Integer, Text> cut) {
        return task(library, procedure, false, () -> {
            List<Case> cases = new ArrayList<>();
            for (Alphabet alphabet : ALPHABETS) {
                for (int size : SLICE_SIZES) {
                    Text huge = huge(alphabet, size);
                    cases.add(sliceCase(Meter.make(HUGE_SIZE, () -> cut.apply(huge, size))));
                }
            }
            return cases;
        });
    }

    private Case sliceCase(Text slice) {
        // Before anything reads the slice, which might make it let go of its parent.
        Reachable kept = new Reachable(slice);
        String content = Meter.make(HUGE_SIZE, slice::toString);
        Reachable common = common(content);
        long keptBytes = kept.bytes(object -> !common.contains(object));
        long ownBytes = new Reachable(text(content)).bytes(object -> !common.contains(object));
        return new Case(
                new Bytes(keptBytes, StorageUse.SLICE_MULTIPLE * Math.max(ownBytes, LEAST_OWN_BYTES)),
                Meter.spell(content.codePointCount(0, content.length())) + " characters out of "
                        + Meter.spell(HUGE_SIZE)
                        + " keep " + Meter.spell((double) keptBytes) + " bytes alive, and a fresh text of them "
                        + Meter.spell((double) ownBytes));
    }

    private Task copy(String library, String procedure, UnaryOperator<Text> copier) {
        return task(library, procedure, true, () -> {
            List<Case> cases = new ArrayList<>();
            for (Alphabet alphabet : ALPHABETS) {
                for (int size : SLICE_SIZES) {
                    cases.add(copyCase(alphabet.string(size), copier));
                }
            }
            return cases;
        });
    }

    private Case copyCase(String content, UnaryOperator<Text> copier) {
        Text original = text(content);
        Reachable older = new Reachable(original);
        Reachable kept = new Reachable(Meter.make(HUGE_SIZE, () -> copier.apply(original)));
        Reachable common = common(content);
        long olderBytes = kept.bytes(object -> older.contains(object) && !common.contains(object));
        return new Case(
                new Bytes(olderBytes, 0),
                "a copy of " + Meter.spell(content.codePointCount(0, content.length())) + " characters keeps "
                        + Meter.spell((double) olderBytes) + " bytes of the original alive");
    }

    /** Returns, among other things, what every text keeps alive: the backend, its tables and its constants. */
    private Reachable common(String content) {
        return new Reachable(backend, text(content), text(""));
    }

    /** Returns a huge text whose first field has this size. */
    private Text huge(Alphabet alphabet, int fieldSize) {
        int[] chars = alphabet.chars(HUGE_SIZE);
        chars[fieldSize] = SEPARATOR.charAt(0);
        return text(new String(chars, 0, HUGE_SIZE));
    }

    /** A backend may keep the very string that it is given, so each text gets one of its own. */
    private Text text(String content) {
        String unshared = new String(content.toCharArray());
        return Meter.make(HUGE_SIZE, () -> backend.text(unshared));
    }

    private Task task(String library, String procedure, boolean copy, Supplier<List<Case>> cases) {
        Finding blank = new StorageUse(library, procedure, copy, null, Verdict.INCONCLUSIVE, "");
        return new Task(List.of(blank), () -> {
            if (lacks(library, procedure)) {
                return List.of();
            }
            Case worst = Collections.max(cases.get(), Comparator.comparingDouble(Case::shareOfAllowance));
            Verdict verdict = worst.bytes().kept() > worst.bytes().allowed() ? Verdict.EXCEEDS : Verdict.HOLDS;
            return List.of(new StorageUse(library, procedure, copy, worst.bytes(), verdict, worst.evidence()));
        });
    }

    private record Case(Bytes bytes, String evidence) {
        double shareOfAllowance() {
            return (double) bytes.kept() / Math.max(1, bytes.allowed());
        }
    }

    @FunctionalInterface
    private interface Slicer {
        Text slice(Text text, int start, int end);
    }
}
