package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Scanning;
import dev.srfistrings.bench.subjects.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Searches through the whole of a text. */
final class Searches {
    private Searches() {}

    static <T> Workload index(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        int[] sought = Needles.characters(input.characters());
        List<Scanning.Finder<T>> finders =
                Arrays.stream(sought).mapToObj(subject::finder).toList();
        IntFunction<Hits> search =
                place -> Hits.ofCharacter(finders.get(place), subject.width(sought[place]), text.get());
        return everyHit(
                subject,
                input,
                text,
                Arrays.stream(sought).mapToObj(Character::toString).toList(),
                search);
    }

    static <T> Workload contains(Subject<T> subject, TextInput input) {
        return patterns(subject, input, Needles.phrases(input.characters()));
    }

    static <T> Workload findAll(Subject<T> subject, TextInput input) {
        return patterns(subject, input, Needles.drawnWords(Prose.of(input)));
    }

    static <T> List<Workload> adversarial(Subject<T> subject, TextInput input) {
        Letters letters = Letters.of(input);
        String a = letters.a();
        String b = letters.b();
        String run = a.repeat(input.size());
        return List.of(
                absent(subject, run, a.repeat(999) + b), absent(subject, run, a.repeat(500) + b + a.repeat(499)));
    }

    /** The pattern has no rare letter, and its flaw lies off the places that a filter would sample. */
    static <T> Workload periodic(Subject<T> subject, TextInput input) {
        Letters letters = Letters.of(input);
        String pair = letters.a() + letters.b();
        String run = pair.repeat(input.size() / 2) + letters.a().repeat(input.size() % 2);
        return absent(subject, run, pair.repeat(214) + letters.b() + letters.a() + pair.repeat(285));
    }

    private static <T> Workload patterns(Subject<T> subject, TextInput input, List<String> sought) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        List<T> patterns = sought.stream().map(subject::text).toList();
        return everyHit(
                subject, input, text, sought, place -> Hits.ofPattern(subject, text.get(), patterns.get(place)));
    }

    private static <T> Workload everyHit(
            Subject<T> subject, TextInput input, Opaque<T> text, List<String> sought, IntFunction<Hits> search) {
        int count = sought.size();
        Runnable check = () -> {
            int[] characters = input.characters();
            for (int place = 0; place < count; place++) {
                search.apply(place).check(subject, text.get(), Hits.naive(characters, sought.get(place)));
            }
        };
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                for (int place = 0; place < count; place++) {
                    Hits hits = search.apply(place);
                    sink.consume(hits.count() + hits.last());
                }
            }
        });
    }

    private static <T> Workload absent(Subject<T> subject, String run, String pattern) {
        Opaque<T> text = new Opaque<>(subject.text(run));
        T needle = subject.text(pattern);
        return new Workload(
                () -> WrongAnswer.check("the index", -1, Math.max(-1, subject.contains(text.get(), needle, 0))),
                (sink, rounds) -> {
                    for (int round = 0; round < rounds; round++) {
                        sink.consume(subject.contains(text.get(), needle, 0));
                    }
                });
    }

    /** The letters a and b, or, if most of the input is not ASCII, one that is typical of it and its neighbour. */
    private record Letters(String a, String b) {
        static Letters of(TextInput input) {
            int typical = Needles.typical(input.characters());
            return typical < 0x80
                    ? new Letters("a", "b")
                    : new Letters(Character.toString(typical), Character.toString(typical ^ 1));
        }
    }
}
