package dev.srfistrings.conformance.matrix;

import dev.srfistrings.inventory.Datum;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fault that can be planted in any procedure that it suits.
 *
 * @param likelyRule the point to try first, which only saves time
 * @param places the arguments, or {@link #WHOLE} for the call, at which a spec forbids the fault
 */
record Operator(String name, String likelyRule, Function<Target, IntStream> places, Planting planting) {
    static final int WHOLE = -1;

    /** Returns the faulty procedure. It may keep state, and is made anew for each mutant. */
    interface Planting {
        Datum.Callable plant(Datum.Callable sound, Target target, int slot);
    }

    static Function<Target, IntStream> wholeOf(Predicate<Target> suits) {
        return target -> suits.test(target) ? IntStream.of(WHOLE) : IntStream.empty();
    }

    static Function<Target, IntStream> each(Predicate<Target> suits, Target.Kind... kinds) {
        return target -> suits.test(target) ? target.slots(kinds) : IntStream.empty();
    }

    static List<Operator> all() {
        return Stream.of(CharacterFaults.all(), SizeFaults.all(), StorageFaults.all(), CallbackFaults.all())
                .flatMap(List::stream)
                .toList();
    }
}
