package dev.srfistrings.conformance.generate;

import dev.srfistrings.conformance.scheme.Str;
import java.util.Arrays;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Turns a {@link Draw} into decisions and strings, all over the same few letters so that they match often. */
final class Dice {
    private final Draw draw;
    private final Iterator<Integer> choices;
    private final SplittableRandom noise;
    private Str letters = Str.of();

    Dice(Draw draw) {
        this.draw = draw;
        this.choices = draw.choices().iterator();
        this.noise = new SplittableRandom(draw.noise());
    }

    /** Picks the letters, from those that {@code allowed} accepts, and adds {@code extra} to them. */
    void pickLetters(IntPredicate allowed, String extra) {
        if (isSketch()) {
            letters = Str.of(extra.isEmpty() ? "" : "   ").plus(Alphabet.SKETCH.letters());
            return;
        }
        IntStream first = IntStream.generate(() -> draw.alphabet().pickOwn(this))
                .filter(allowed)
                .limit(1);
        IntStream more = IntStream.generate(() -> draw.alphabet().pick(this))
                .filter(allowed)
                .limit(1 + roll(4));
        int[] picked = IntStream.concat(more, first).toArray();
        letters = Str.of(extra).plus(Str.of(picked));
    }

    boolean isSketch() {
        return draw.alphabet() == Alphabet.SKETCH;
    }

    int size() {
        return draw.size();
    }

    /** A decision that jqwik can shrink towards 0, while the draw has some left. */
    int choose(int bound) {
        return choices.hasNext() ? choices.next() % bound : roll(bound);
    }

    int roll(int bound) {
        return noise.nextInt(bound);
    }

    @SafeVarargs
    final <T> T oneOf(T... options) {
        return options[roll(options.length)];
    }

    /** Mostly one of the letters, and sometimes a character of any width. */
    int character() {
        return !isSketch() && roll(6) == 0 ? Alphabet.ASTRAL.pick(this) : letter();
    }

    /** From 0 to {@code length}, favouring both ends and the powers of two. */
    int position(int length) {
        int position = switch (roll(6)) {
            case 0 -> roll(3);
            case 1 -> length - roll(3);
            case 2 -> Integer.highestOneBit(roll(length + 1)) + roll(3) - 1;
            default -> roll(length + 1);
        };
        return Math.max(0, Math.min(length, position));
    }

    /** Random letters; or a repeated motif or single letter, with a few flaws. */
    Str string(int length) {
        int style = isSketch() ? 0 : roll(3);
        int[] motif = new int[style == 0 ? length : style == 1 ? 1 + roll(6) : 1];
        Arrays.setAll(motif, index -> letter());
        int[] chars = new int[length];
        Arrays.setAll(chars, index -> motif[index % motif.length]);
        for (int flaws = roll(4); flaws > 0 && length > 0; flaws--) {
            chars[position(length - 1)] = letter();
        }
        return Str.of(chars);
    }

    Str shortString() {
        return string(roll(5));
    }

    /** A string that is the same as {@code other}, or shares a long prefix or suffix with it, or neither. */
    Str kinOf(Str other) {
        int cut = position(other.length());
        Str kin = switch (roll(9)) {
            case 0, 1 -> other;
            case 2, 3 -> withFlaw(other);
            case 4 -> other.slice(0, cut).plus(shortString());
            case 5 -> shortString().plus(other.slice(cut, other.length()));
            case 6 -> other.plus(shortString());
            case 7 -> shortString().plus(other);
            default -> shortString();
        };
        return sometimesRecased(kin);
    }

    /** A part of {@code other}, or nearly one. */
    Str patternIn(Str other, int maxLength) {
        int start = position(other.length());
        int room = Math.min(maxLength, other.length() - start);
        Str part = other.slice(start, start + (roll(2) == 0 ? Math.min(room, 1 + roll(4)) : position(room)));
        return sometimesRecased(
                switch (roll(6)) {
                    case 0 -> withFlaw(part);
                    case 1 -> part.plus(Str.of(character()));
                    default -> part;
                });
    }

    private Str withFlaw(Str string) {
        int index = position(Math.max(0, string.length() - 1));
        return string.splice(index, Math.min(index + 1, string.length()), Str.of(character()));
    }

    private Str sometimesRecased(Str string) {
        return roll(4) > 0
                ? string
                : Str.of(string.chars()
                        .map(ch -> roll(2) == 0 ? Character.toUpperCase(ch) : Character.toLowerCase(ch))
                        .toArray());
    }

    private int letter() {
        return letters.at(roll(letters.length()));
    }
}
