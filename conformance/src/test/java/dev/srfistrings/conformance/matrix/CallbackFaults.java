package dev.srfistrings.conformance.matrix;

import static dev.srfistrings.conformance.matrix.Operator.each;
import static dev.srfistrings.conformance.matrix.Operator.wholeOf;

import dev.srfistrings.conformance.matrix.Target.Kind;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Faults in how a procedure calls back. */
final class CallbackFaults {
    private CallbackFaults() {}

    static List<Operator> all() {
        Function<Target, IntStream> callbacks = each(target -> true, Kind.CALLBACK);
        return List.of(
                new Operator("swallows a raise", "callback-raises", callbacks, wrapping(callback -> args -> {
                    try {
                        return callback.call(args);
                    } catch (Raise raised) {
                        return false;
                    }
                })),
                new Operator(
                        "raises something else than it caught",
                        "callback-raises",
                        callbacks,
                        wrapping(callback -> args -> {
                            try {
                                return callback.call(args);
                            } catch (Raise raised) {
                                throw new IllegalStateException(raised);
                            }
                        })),
                new Operator(
                        "stays locked after a raise",
                        "callback-raises",
                        wholeOf(target -> takesCallbacks(target) && !target.mutates()),
                        (sound, target, slot) -> {
                            boolean[] isLocked = {false};
                            return args -> {
                                boolean wasLocked = isLocked[0];
                                isLocked[0] = false;
                                try {
                                    return wasLocked ? Values.spoilt(sound.call(args)) : sound.call(args);
                                } catch (Raise raised) {
                                    isLocked[0] = raised.getMessage().equals("oops");
                                    throw raised;
                                }
                            };
                        }),
                new Operator(
                        "is wrong after a call within itself",
                        "callback-nests",
                        wholeOf(CallbackFaults::takesCallbacks),
                        (sound, target, slot) -> {
                            int[] entries = {0};
                            return args -> {
                                int own = ++entries[0];
                                Object answer = sound.call(args);
                                return own == entries[0] ? answer : Values.spoilt(answer);
                            };
                        }),
                new Operator(
                        "calls back twice",
                        "calls-once",
                        target -> target.slots(Kind.CALLBACK).filter(slot -> isCounted(target, slot)),
                        wrapping(callback -> args -> {
                            callback.call(args);
                            return callback.call(args);
                        })),
                new Operator(
                        "asks once for equal characters",
                        "calls-once",
                        each(target -> target.named("^string-(map!?|for-each)$"), Kind.CALLBACK),
                        wrapping(callback -> {
                            Map<List<?>, Object> answers = new HashMap<>();
                            return args -> answers.computeIfAbsent(List.of(args), key -> callback.call(args));
                        })),
                new Operator(
                        "makes a trial run first",
                        "steps-once",
                        wholeOf(target -> !target.mutates()
                                && target.slots(Kind.CALLBACK).anyMatch(slot -> isCounted(target, slot))),
                        (sound, target, slot) -> args -> {
                            sound.call(args);
                            return sound.call(args);
                        }),
                new Operator(
                        "takes only #t for true",
                        "value",
                        target -> target.slots(Kind.CALLBACK)
                                .filter(slot -> target.parameter(slot)
                                        .getType()
                                        .getSimpleName()
                                        .endsWith("Predicate")),
                        wrapping(callback -> args -> callback.call(args).equals(true))));
    }

    private static boolean takesCallbacks(Target target) {
        return target.slots(Kind.CALLBACK).findAny().isPresent();
    }

    /** The specs say nothing of how often a criterion is asked, and an unfold's test is one but in SRFI 13. */
    private static boolean isCounted(Target target, int slot) {
        if (target.named("unfold")) {
            return target.in(Edition.SRFI_13) || slot > 0;
        }
        return target.named("fold|map|for-each|tabulate|compare")
                || (target.named("every|any") && !target.in(Edition.SRFI_130, Edition.CHIBI));
    }

    private static Operator.Planting wrapping(UnaryOperator<Datum.Callable> wrapper) {
        return Values.withArgument(value -> value instanceof Datum.Callable callback ? wrapper.apply(callback) : value);
    }
}
