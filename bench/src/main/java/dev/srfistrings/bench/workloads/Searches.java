package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.List;

/** Searches that must pass over nearly all of a text. */
final class Searches {
    private Searches() {}

    static <T> Workload index(Subject<T> subject, TextInput input) {
        Haystack haystack = Haystack.withCharacter(input.characters());
        Opaque<T> text = new Opaque<>(subject.text(haystack.text()));
        Subject.Finder<T> finder = subject.finder(haystack.needle().codePointAt(0));
        return new Workload(() -> check(subject, text.get(), haystack, finder.find(text.get())), (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(finder.find(text.get()));
            }
        });
    }

    static <T> Workload contains(Subject<T> subject, TextInput input) {
        return contains(subject, Haystack.withPhrase(input.characters()));
    }

    static <T> List<Workload> adversarial(Subject<T> subject, TextInput input) {
        Letters letters = Letters.of(input);
        String a = letters.a();
        String b = letters.b();
        String run = a.repeat(input.size());
        return List.of(
                contains(subject, new Haystack(run, a.repeat(999) + b, -1)),
                contains(subject, new Haystack(run, a.repeat(500) + b + a.repeat(499), -1)));
    }

    /** The pattern has no rare letter, and its flaw lies off the places that a filter would sample. */
    static <T> Workload periodic(Subject<T> subject, TextInput input) {
        Letters letters = Letters.of(input);
        String pair = letters.a() + letters.b();
        String run = pair.repeat(input.size() / 2) + letters.a().repeat(input.size() % 2);
        String pattern = pair.repeat(214) + letters.b() + letters.a() + pair.repeat(285);
        return contains(subject, new Haystack(run, pattern, -1));
    }

    private static <T> Workload contains(Subject<T> subject, Haystack haystack) {
        Opaque<T> text = new Opaque<>(subject.text(haystack.text()));
        T needle = subject.text(haystack.needle());
        return new Workload(
                () -> check(subject, text.get(), haystack, subject.contains(text.get(), needle)), (sink, rounds) -> {
                    for (int round = 0; round < rounds; round++) {
                        sink.consume(subject.contains(text.get(), needle));
                    }
                });
    }

    private static <T> void check(Subject<T> subject, T text, Haystack haystack, int found) {
        WrongAnswer.check("the index", haystack.index(), found < 0 ? -1 : subject.characterIndex(text, found));
    }

    /** The letters a and b, or, if most of the input is not ASCII, one that is typical of it and its neighbour. */
    private record Letters(String a, String b) {
        static Letters of(TextInput input) {
            int typical = Haystack.typical(input.characters());
            return typical < 0x80
                    ? new Letters("a", "b")
                    : new Letters(Character.toString(typical), Character.toString(typical ^ 1));
        }
    }
}
