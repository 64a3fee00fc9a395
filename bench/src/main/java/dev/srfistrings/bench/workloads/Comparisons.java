package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;

/** Order and hash, each of which must read the whole text. */
final class Comparisons {
    private Comparisons() {}

    static <T> Workload compare(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        Opaque<T> other = new Opaque<>(subject.text(withLastChanged(input)));
        int last = last(input);
        Runnable check = () -> WrongAnswer.check(
                "the order",
                Integer.signum(last - (last ^ 1)),
                Integer.signum(subject.compare(text.get(), other.get())));
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.compare(text.get(), other.get()));
            }
        });
    }

    /** Any hash is right that is the same for equal texts. One that skips characters is other work. */
    static <T> Workload hash(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        Runnable check = () -> {
            int hash = subject.hash(text.get());
            WrongAnswer.check("the hash of an equal text", hash, subject.hash(subject.text(input.content())));
            if (hash == subject.hash(subject.text(withLastChanged(input)))) {
                throw new UnsupportedOperationException("its hash ignores the last character");
            }
        };
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.hash(text.get()));
            }
        });
    }

    /** Flipping the lowest bit keeps a character's width in every encoding, and so the order in each. */
    static String withLastChanged(TextInput input) {
        String content = input.content();
        int last = last(input);
        return content.substring(0, content.length() - Character.charCount(last)) + Character.toString(last ^ 1);
    }

    private static int last(TextInput input) {
        return input.content().codePointBefore(input.content().length());
    }
}
