package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The ways in which a string with given characters can have come about, from the simplest. */
public enum Shape {
    FRESH,
    SLICED,
    APPENDED,
    MUTATED,
    /** By a short expression, however long. A list, a vector or a bytevector is then a new one, and no literal. */
    BUILT;

    /** The shapes that a random call has. */
    static final List<Shape> DRAWN = List.of(FRESH, SLICED, APPENDED, MUTATED);

    private static final int MOST_PIECES = 40;

    /** Whether a value has to be immutable, mutable or a literal. */
    public enum Kind {
        LITERAL,
        TEXT,
        MUTABLE
    }

    /** Returns an expression for {@code chars}. {@code salt} decides the cuts and the edits. */
    Object build(Edition edition, Kind kind, Str chars, int salt) {
        SplittableRandom random = new SplittableRandom(salt);
        boolean text = edition.hasTexts() && kind != Kind.MUTABLE;
        return switch (this) {
            case FRESH -> kind == Kind.LITERAL ? chars : text ? asText(edition, chars) : form("string-copy", chars);
            case BUILT -> Builders.string(edition, kind, chars);
            case SLICED -> asKind(edition, kind, sliced(edition, chars, random));
            case APPENDED -> {
                int pieces = 2 + random.nextInt(Math.min(MOST_PIECES, chars.length() + 1));
                yield asKind(edition, kind, appended(edition, chars, pieces, random.nextInt(3), random));
            }
            case MUTATED -> {
                Object mutated = mutated(edition, chars, random);
                boolean freeze = text && kind == Kind.TEXT;
                yield freeze ? form(edition.spell("substring"), mutated, 0, chars.length()) : mutated;
            }
        };
    }

    private static Object asText(Edition edition, Str chars) {
        return edition == Edition.SRFI_135 ? form("string->text", chars) : chars;
    }

    private static Object asKind(Edition edition, Kind kind, Object built) {
        return kind != Kind.MUTABLE
                ? built
                : form(edition == Edition.SRFI_135 ? "textual->string" : "string-copy", built);
    }

    private static Object sliced(Edition edition, Str chars, SplittableRandom random) {
        Str margin = Str.of(List.of("x", "xyz", "é", "€x", "😀x").get(random.nextInt(5)));
        Str padded = margin.plus(chars).plus(margin);
        // Where strings are mutable, a slice of a literal may be a constant, and only that of a copy a live view.
        boolean ofCopy = (edition == Edition.SRFI_13 || edition == Edition.SRFI_130) && random.nextBoolean();
        Object whole = ofCopy ? form("string-copy", padded) : asText(edition, padded);
        return form(edition.spell("substring"), whole, margin.length(), margin.length() + chars.length());
    }

    /** {@code lean} is 0 for a tree that grows to the right, 1 to the left, and 2 for any. */
    private static Object appended(Edition edition, Str chars, int pieces, int lean, SplittableRandom random) {
        if (pieces == 1) {
            return asText(edition, chars);
        }
        int leftPieces = lean == 0 ? pieces - 1 : lean == 1 ? 1 : 1 + random.nextInt(pieces - 1);
        int cut = chars.length() * leftPieces / pieces;
        Object left = appended(edition, chars.slice(0, cut), leftPieces, lean, random);
        Object right = appended(edition, chars.slice(cut, chars.length()), pieces - leftPieces, lean, random);
        return edition == Edition.SRFI_130
                ? form("string-concatenate", form("list", left, right))
                : form(edition.spell("string-append"), left, right);
    }

    /** Works backwards from {@code chars}: spoils a place, and records the edit that mends it. */
    private static Object mutated(Edition edition, Str chars, SplittableRandom random) {
        List<Object> edits = new ArrayList<>(form("edited"));
        Str before = chars;
        for (int turn = random.nextInt(3); turn >= 0 && before.length() > 0; turn--) {
            int start = random.nextInt(before.length());
            Str stand = Str.of(List.of("x", "é", "€", "😀").get(random.nextInt(4)));
            boolean resizes = edition.isSrfi140() && random.nextBoolean();
            int end = resizes ? start + random.nextInt(before.length() - start + 1) : start + 1;
            edits.add(
                    0,
                    resizes
                            ? form("string-replace!", "edited", start, start + 1, before.slice(start, end))
                            : form("string-set!", "edited", start, new Datum.Char(before.at(start))));
            before = before.splice(start, end, stand);
        }
        return concat(form("let", List.of(form("edited", form("string-copy", before)))), edits);
    }
}
