package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;

/** Work whose growth is known. If these are not flat and straight against size, the machine or harness is at fault. */
final class Controls {
    private Controls() {}

    /** Reads the last element of an array. */
    static Workload constant(TextInput input) {
        Opaque<int[]> characters = new Opaque<>(input.characters());
        String content = input.content();
        return new Workload(
                () -> WrongAnswer.check("the last", content.codePointBefore(content.length()), last(characters.get())),
                (sink, rounds) -> {
                    for (int round = 0; round < rounds; round++) {
                        sink.consume(last(characters.get()));
                    }
                });
    }

    /** Folds an array, each step depending on the one before. */
    static Workload linear(TextInput input) {
        Opaque<int[]> characters = new Opaque<>(input.characters());
        return new Workload(
                () -> WrongAnswer.check(
                        "the fold", input.content().codePoints().reduce(0, Controls::mix), fold(characters.get())),
                (sink, rounds) -> {
                    for (int round = 0; round < rounds; round++) {
                        sink.consume(fold(characters.get()));
                    }
                });
    }

    private static int last(int[] characters) {
        return characters[characters.length - 1];
    }

    private static int fold(int[] characters) {
        int folded = 0;
        for (int ch : characters) {
            folded = mix(folded, ch);
        }
        return folded;
    }

    private static int mix(int folded, int ch) {
        return Integer.rotateLeft(folded, 5) + ch;
    }
}
