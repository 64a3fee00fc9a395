package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A long run of mixed edits to two strings, which also copy from each other. It looks at the edited string after each
 * step, and at the end at the copies taken on the way, which must not have changed.
 */
public final class EditRun {
    private static final int STEPS = 150;
    private static final Object TEMPLATE = Parser.parse("""
            (let ((trail '()) (copies '()))
              (let ((see (lambda (edited) (set! trail (cons (string->list edited) trail))))
                    (keep (lambda (copy) (set! copies (cons copy copies)))))
                steps
                (list one two copies trail)))""");

    private final Edition edition;
    private final Dice dice;
    private final int[] lengths;

    private EditRun(Edition edition, Draw draw) {
        this.edition = edition;
        this.dice = new Dice(draw);
        this.lengths = new int[] {draw.size() + 1, dice.position(draw.size()) + 1};
        dice.pickLetters(ch -> true, "");
    }

    public static Call generate(Edition edition, Draw draw) {
        return new EditRun(edition, draw).build();
    }

    private Call build() {
        Map<String, Part> parts = new LinkedHashMap<>();
        for (int which = 0; which < 2; which++) {
            Str chars = dice.string(lengths[which]);
            parts.put(name(which), new Part.Chars(chars, Part.Holder.MUTABLE, Shape.Kind.MUTABLE, Shape.FRESH, 0));
        }
        parts.put(
                "steps",
                new Part.Several(Stream.generate(this::step).limit(STEPS).toList(), false));
        return Call.of(new Signature(edition, "list", List.of(), 0, TEMPLATE), 0, parts);
    }

    private Part step() {
        int which = dice.roll(2);
        String target = name(which);
        if (dice.roll(10) == 0) {
            String copier = edition.isSrfi140() ? dice.oneOf("string-copy", "string-append") : "string-copy";
            return new Part.Fixed(form("keep", form(copier, target)));
        }
        return Part.Several.formOf("see", Part.Several.formOf("begin", edit(which), target));
    }

    private Part edit(int which) {
        String target = name(which);
        int length = lengths[which];
        int start = dice.position(length - 1);
        int end = start + dice.position(dice.roll(4) == 0 ? length - start : Math.min(3, length - start));
        Part ch = new Part.Fixed(new Datum.Char(dice.character()));
        int other = dice.roll(2);
        int copied = Math.min(end - start, lengths[other]);
        int from = dice.position(lengths[other] - copied);
        int kind = dice.roll(6);
        if (kind < 3) {
            return switch (kind) {
                case 0 -> Part.Several.formOf("string-set!", target, at(which, start), ch);
                case 1 -> Part.Several.formOf("string-fill!", target, ch, at(which, start), at(which, end));
                default ->
                    Part.Several.formOf(
                            "string-copy!",
                            target,
                            at(which, start),
                            name(other),
                            at(other, from),
                            at(other, from + copied));
            };
        }
        if (!edition.isSrfi140()) {
            String editor = dice.oneOf("string-reverse!", "string-upcase!", "string-downcase!");
            return Part.Several.formOf(editor, target, at(which, start), at(which, end));
        }
        if (kind == 3) {
            lengths[which]++;
            return Part.Several.formOf("string-append!", target, ch);
        }
        int inserted = dice.position(Math.min(lengths[other] - from, dice.oneOf(3, 3, 600)));
        int gone = Math.min(end - start, length + inserted - 1);
        lengths[which] += inserted - gone;
        return Part.Several.formOf(
                "string-replace!",
                target,
                at(which, start),
                at(which, start + gone),
                name(other),
                at(other, from),
                at(other, from + inserted));
    }

    private static Part at(int which, int index) {
        return new Part.Count(index, name(which), false);
    }

    private static String name(int which) {
        return which == 0 ? "one" : "two";
    }
}
