package dev.srfistrings.conformance.generate;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;

/**
 * Finds a small call that still fails. jqwik shrinks the recipe first. A smaller recipe gives other characters, so
 * that soon loses a rare failure, and the call itself is then cut down, one part at a time.
 */
public final class Shrinker {
    /** A range of items. */
    public record Cut(int start, int end) {}

    private static final int RECIPE_TRIES = 60;
    private static final int CALL_TRIES = 4000;
    private static final int MOST_CUTS_OF_A_WIDTH = 16;

    /** From the simplest: one of each width, and a second letter so that two characters can differ. */
    private static final List<Integer> PLAIN_CHARACTERS =
            "abAé€😀".codePoints().boxed().toList();

    private Shrinker() {}

    /** The last call that {@code fails} accepts is the smallest. */
    public static void shrink(Shrinkable<Draw> failing, Function<Draw, Call> calls, Predicate<Call> fails) {
        Shrinkable<Draw> recipe =
                descend(failing, Shrinkable::shrink, draw -> fails.test(calls.apply(draw.value())), RECIPE_TRIES);
        shrink(calls.apply(recipe.value()), fails);
    }

    /** As {@link #shrink(Shrinkable, Function, Predicate)}, for a call that has no recipe. */
    public static void shrink(Call failing, Predicate<Call> fails) {
        descend(failing, Shrinker::simpler, fails, CALL_TRIES);
    }

    /** Takes the first simpler candidate that fails, over and over, until none does or the tries are used up. */
    public static <T> T descend(T start, Function<T, Stream<T>> simpler, Predicate<T> fails, int tries) {
        int[] left = {tries};
        T best = start;
        while (true) {
            Optional<T> next = simpler.apply(best)
                    .takeWhile(ignored -> left[0]-- > 0)
                    .filter(fails)
                    .findFirst();
            if (next.isEmpty()) {
                return best;
            }
            best = next.get();
        }
    }

    /** Returns ranges to keep: each half, and then all but an ever smaller end, for a fault that takes neighbours. */
    public static Stream<Cut> halves(int length) {
        return Stream.iterate(length / 2, dropped -> dropped > 0, dropped -> dropped / 2)
                .flatMap(dropped -> Stream.of(new Cut(0, length - dropped), new Cut(dropped, length)));
    }

    /** From the whole down to single items. Of many cuts of one width, only those nearest the ends. */
    static Stream<Cut> cuts(int length) {
        return Stream.iterate(length, width -> width > 0, width -> width / 2).flatMap(width -> {
            int count = (length + width - 1) / width;
            return IntStream.range(0, count)
                    .filter(nth -> Math.min(nth, count - 1 - nth) < MOST_CUTS_OF_A_WIDTH / 2)
                    .mapToObj(nth -> new Cut(Math.max(0, length - (nth + 1) * width), length - nth * width));
        });
    }

    /** Returns simpler calls, the boldest step first. */
    public static Stream<Call> simpler(Call call) {
        Stream.Builder<Call> bold = Stream.builder();
        for (int count = call.signature().requiredCount(); count < call.argumentCount(); count++) {
            bold.add(Call.of(call.signature(), count, call.parts()));
        }
        bold.add(call.withFreshStrings()).add(call.withIndexes());
        Stream<Call> partwise = call.parts().entrySet().stream()
                .flatMap(part -> part.getValue().simpler().map(simpler -> call.with(part.getKey(), simpler)));
        return Stream.of(bold.build(), shorter(call), partwise, plainerCharacters(call))
                .flatMap(Function.identity())
                .filter(other -> other.argumentCount() != call.argumentCount()
                        || !other.parts().equals(call.parts()));
    }

    /** Cuts one string, or the same end of all, and moves the positions along. */
    private static Stream<Call> shorter(Call call) {
        Map<String, Integer> lengths = new LinkedHashMap<>();
        call.parts().forEach((variable, part) -> {
            if (part instanceof Part.Chars chars) {
                lengths.put(variable, chars.chars().length());
            }
        });
        int shortest = lengths.size() > 1 ? Collections.min(lengths.values()) : 0;
        Stream<Call> together = cuts(shortest)
                .flatMap(cut -> Stream.of(false, true).map(alignEnds -> {
                    Call cutDown = call;
                    for (Map.Entry<String, Integer> string : lengths.entrySet()) {
                        int shift = alignEnds ? string.getValue() - shortest : 0;
                        cutDown = delete(cutDown, string.getKey(), new Cut(cut.start() + shift, cut.end() + shift));
                    }
                    return cutDown;
                }));
        Stream<Call> alone = lengths.entrySet().stream()
                .flatMap(string -> cuts(string.getValue()).map(cut -> delete(call, string.getKey(), cut)));
        return Stream.concat(together, alone);
    }

    private static Call delete(Call call, String variable, Cut cut) {
        Part.Chars string = (Part.Chars) Objects.requireNonNull(call.parts().get(variable));
        return call.with(variable, string.withChars(string.chars().splice(cut.start(), cut.end(), Str.of())))
                .mapLeaves(leaf -> leaf instanceof Part.Count count
                                && variable.equals(count.owner())
                                && count.value() > cut.start()
                        ? count.withValue(Math.max(cut.start(), count.value() - (cut.end() - cut.start())))
                        : leaf);
    }

    /** Replaces one character with a plainer one, wherever it occurs. */
    private static Stream<Call> plainerCharacters(Call call) {
        return call.leaves().stream()
                .flatMapToInt(Shrinker::characters)
                .distinct()
                .boxed()
                .flatMap(ch -> PLAIN_CHARACTERS.stream()
                        .takeWhile(plain -> !plain.equals(ch))
                        .filter(plain -> plain < 0x80 || ch >= 0x80)
                        .map(plain -> call.mapLeaves(leaf -> replace(leaf, ch, plain))));
    }

    private static IntStream characters(Part leaf) {
        if (leaf instanceof Part.Fixed fixed && fixed.datum() instanceof Datum.Char ch) {
            return IntStream.of(ch.scalar());
        }
        return leaf instanceof Part.Chars chars ? chars.chars().chars() : IntStream.of();
    }

    private static Part replace(Part leaf, int old, int plain) {
        if (leaf instanceof Part.Chars chars) {
            return chars.withChars(Str.of(
                    chars.chars().chars().map(ch -> ch == old ? plain : ch).toArray()));
        }
        return leaf.equals(new Part.Fixed(new Datum.Char(old))) ? new Part.Fixed(new Datum.Char(plain)) : leaf;
    }
}
