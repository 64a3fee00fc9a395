package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.fork.Shapes.Shape;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A kind of argument, and the pattern of calls that it meets. */
record Setting(Shape shape, Use use) {
    enum Use {
        /** Each call gets the same argument. */
        ALONE(""),
        AFTER_EDITS("edited before each call"),
        AFTER_READS("read before each call"),
        FILLING("filled from the left"),
        FILLING_BACKWARDS("filled from the right"),
        /** In these three, each call works on what the last one left. */
        DROPPING("dropped from repeatedly"),
        PREPENDING("prepended to repeatedly"),
        APPENDING("appended to repeatedly");

        final String label;

        Use(String label) {
            this.label = label;
        }
    }

    /** These take thousands of steps a call, so more shapes would double the time of a whole run. */
    private static final Set<Operation> OF_FEW_SHAPES =
            EnumSet.of(Operation.LINE, Operation.OFFSET, Operation.CHAR_SEQUENCE, Operation.GRAPHEME, Operation.STREAM);

    /** Returns every setting of an operation, those of texts first. */
    static List<Setting> of(Operation operation) {
        Stream<Setting> texts = Stream.of(Shape.values())
                .filter(shape -> !shape.isMutable() && operation != Operation.REF_MUTABLE)
                .filter(shape -> shape == Shape.FRESH || shape == Shape.MUTATED || !OF_FEW_SHAPES.contains(operation))
                .map(shape -> new Setting(shape, Use.ALONE));
        Stream<Setting> others = switch (operation) {
            case REF_RANDOM, HASH, DROP, CHAR_SEQUENCE, GRAPHEME, STREAM -> Stream.of();
            case LENGTH, REF_MUTABLE, LINE, OFFSET -> live(Use.ALONE, Use.AFTER_EDITS);
            case REF_SEQUENTIAL, CURSOR_STEP, INDEX, CONTAINS, CONTAINS_ADVERSARIAL, COMPARE -> live(Use.ALONE);
            case SET ->
                Stream.concat(live(Use.ALONE, Use.AFTER_READS), in(Shape.BLANK, Use.FILLING, Use.FILLING_BACKWARDS));
            case APPEND_IN_PLACE -> live(Use.ALONE, Use.AFTER_READS);
            case EDIT_RANDOM -> live(Use.ALONE, Use.AFTER_READS, Use.PREPENDING);
            case SLICE -> Stream.concat(in(Shape.FRESH, Use.DROPPING), live(Use.ALONE, Use.AFTER_EDITS));
            case APPEND ->
                Stream.concat(in(Shape.FRESH, Use.PREPENDING, Use.APPENDING), live(Use.ALONE, Use.AFTER_EDITS));
        };
        return Stream.concat(texts, others).toList();
    }

    private static Stream<Setting> live(Use... uses) {
        return in(Shape.LIVE, uses);
    }

    private static Stream<Setting> in(Shape shape, Use... uses) {
        return Stream.of(uses).map(use -> new Setting(shape, use));
    }
}
