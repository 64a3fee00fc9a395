package dev.srfistrings.conformance.matrix;

import static dev.srfistrings.conformance.matrix.Operator.each;
import static dev.srfistrings.conformance.matrix.Operator.wholeOf;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.conformance.matrix.Target.Kind;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Faults of sharing, and of state that outlives a call. */
final class StorageFaults {
    /** SRFI 13 and 130 let these share their results, and the pages of the dialects promise nothing of those. */
    private static final String MAY_SHARE = "take|drop|pad|trim|filter|delete|remove|/shared|substring/cursors|split";

    private static final String UNPROMISED = "literal|:(ref|chomp|capture)|kmp|parse";

    private StorageFaults() {}

    static List<Operator> all() {
        return List.of(
                new Operator(
                        "returns a cached result",
                        "new-result",
                        wholeOf(StorageFaults::givesNewObjects),
                        caching(answer -> true)),
                new Operator(
                        "shares results of one character",
                        "new-result",
                        wholeOf(target -> givesNewObjects(target) && !target.named("utf16")),
                        caching(answer -> Values.lengthOf(answer) == 1)),
                new Operator(
                        "reuses a buffer for its result",
                        "later-calls",
                        wholeOf(target -> givesNewObjects(target)
                                && target.returns(Textual.class, byte[].class)
                                && !target.entry().name().equals("textual-copy")),
                        StorageFaults::reusing),
                new Operator(
                        "returns an argument for an equal result",
                        "own-storage",
                        each(
                                target -> givesNewObjects(target)
                                        && target.returns(Textual.class)
                                        && !target.named("unfold|:replace|join|^string-replace|concatenate"),
                                Kind.STRING),
                        (sound, target, slot) -> args -> {
                            Object answer = sound.call(args);
                            return slot < args.length
                                            && Values.lengthOf(answer) > 0
                                            && args[slot].getClass() == answer.getClass()
                                            && Data.observe(args[slot]).equals(Data.observe(answer))
                                    ? args[slot]
                                    : answer;
                        }),
                spoiling("downcases an argument", Character::toLowerCase),
                spoiling("upcases an argument", Character::toUpperCase),
                new Operator(
                        "uses a sequence as scratch space",
                        "keeps-arguments",
                        each(target -> target.named("^(reverse-list|list|vector|utf.*)->"), Kind.SEQUENCE),
                        (sound, target, slot) -> args -> {
                            Object answer = sound.call(args);
                            scribble(args[slot]);
                            return answer;
                        }),
                new Operator(
                        "remembers an argument by its identity",
                        "changed-argument",
                        target -> changeable(target).filter(slot -> !target.named(CharacterFaults.BLIND)),
                        (sound, target, slot) -> {
                            Object[] last = {"", ""};
                            return Values.withArgument(value -> {
                                        if (value != last[0]) {
                                            last[0] = value;
                                            last[1] = value instanceof byte[] bytes
                                                    ? bytes.clone()
                                                    : Values.mapped(value, (index, ch) -> ch);
                                        }
                                        return last[1];
                                    })
                                    .plant(sound, target, slot);
                        }),
                new Operator(
                        "remembers its answer by one argument alone",
                        "later-calls",
                        target -> target.slots(Kind.STRING)
                                .limit(1)
                                .filter(slot -> target.entry().maxArity() > 1
                                        && !target.mutates()
                                        && !target.named("for-each|spec|restart-vector|template")),
                        (sound, target, slot) -> {
                            Object[] last = {"", ""};
                            return args -> {
                                if (slot >= args.length || args[slot] != last[0]) {
                                    last[1] = sound.call(args);
                                    last[0] = slot < args.length ? args[slot] : "";
                                }
                                return last[1];
                            };
                        }),
                new Operator(
                        "takes one object for equal ranges",
                        "value",
                        wholeOf(target -> target.entry().maxArity() == 6
                                && target.named("prefix|suffix|contains|^string(-ci)?[<=>]")),
                        (sound, target, slot) ->
                                args -> args[0] == args[1] ? sound.call(args[0], args[1]) : sound.call(args)));
    }

    private static boolean givesNewObjects(Target target) {
        if (target.mutates() || target.named(UNPROMISED) || (target.in(Edition.CHIBI) && target.named("join"))) {
            return false;
        }
        if (target.returns(byte[].class, int[].class) || target.named("->list")) {
            return true;
        }
        if (target.edition().hasTexts()) {
            return List.of("make-string", "string-copy", "textual->string", "textual-copy", "textual-split")
                    .contains(target.entry().name());
        }
        boolean mayShare = target.named(MAY_SHARE) && !(target.in(Edition.VAQUERO) && target.named("take|drop"));
        return target.returns(Textual.class, List.class) && !mayShare;
    }

    /** A result is kept by the arguments as they were, and given out again even if it has been changed since. */
    private static Operator.Planting caching(Predicate<Object> isKept) {
        return (sound, target, slot) -> {
            Map<Object, Object> results = new HashMap<>();
            return args -> {
                Object answer = sound.call(args);
                return isKept.test(answer)
                        ? results.computeIfAbsent(
                                Data.observe(answer),
                                key -> answer instanceof List<?> list ? new ArrayList<>(list) : answer)
                        : answer;
            };
        };
    }

    private static Datum.Callable reusing(Datum.Callable sound, Target target, int slot) {
        Map<Integer, Object> buffers = new HashMap<>();
        return args -> {
            Object answer = sound.call(args);
            Object buffer = buffers.computeIfAbsent(Values.lengthOf(answer), length -> answer);
            if (buffer instanceof MutableText string) {
                string.replace(0, string.length(), (Textual) answer);
            } else {
                System.arraycopy(answer, 0, buffer, 0, Values.lengthOf(answer));
            }
            return buffer;
        };
    }

    /** Returns the arguments that a program may change, and the procedure may not. */
    private static IntStream changeable(Target target) {
        return target.slots(Kind.STRING, Kind.SEQUENCE, Kind.REST).filter(slot -> {
            Parameter parameter = target.parameter(slot);
            String type = parameter.getParameterizedType().getTypeName();
            boolean isTarget = target.mutates() && parameter.getType() == MutableText.class;
            boolean holdsCharacters = type.matches(".*(Textual|MutableText|Piece).*|byte..")
                    || (parameter.isAnnotationPresent(Char.class) && !parameter.isVarArgs());
            return holdsCharacters && !isTarget && !parameter.getName().equals("flags");
        });
    }

    private static Operator spoiling(String name, IntUnaryOperator recase) {
        return new Operator(
                name,
                "keeps-arguments",
                target -> changeable(target)
                        .filter(slot -> target.parameter(slot)
                                .getParameterizedType()
                                .getTypeName()
                                .matches(".*(Text|Piece).*")),
                (sound, target, slot) -> args -> {
                    Object answer = sound.call(args);
                    Values.argumentsAt(target, slot, args)
                            .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                            .forEach(value -> {
                                if (value instanceof MutableText string) {
                                    string.replace(0, string.length(), (Textual) Values.mapped(
                                            string, (index, ch) -> ch < 0x80 ? recase.applyAsInt(ch) : ch));
                                }
                            });
                    return answer;
                });
    }

    private static void scribble(Object sequence) {
        if (sequence instanceof byte[] bytes) {
            Arrays.fill(bytes, (byte) 0);
            return;
        }
        try {
            Collections.reverse(sequence instanceof Datum.Vector vector ? vector.items() : (List<?>) sequence);
        } catch (UnsupportedOperationException literal) {
            // A Scheme would not have noticed.
        }
    }
}
