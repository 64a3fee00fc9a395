package dev.srfistrings.bench.workloads;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jol.info.GraphStats;

/**
 * Weighs texts with JOL, by what they add to the heap when another is already there. So whatever all texts share, such as
 * their backend or an empty array, is not counted.
 */
public final class Footprints {
    /** JOL takes some microseconds for each object. */
    private static final int MOST_CUT_CHARACTERS = 1 << 14;

    private Footprints() {}

    public static <T> double bytesPerCodePoint(Subject<T> subject, TextInput input) {
        T text = subject.text(input.content());
        double bytes = bytesOf(List.of(text), subject, input);
        // Last, because a subject may remember its conversion to a string.
        WrongAnswer.check("the text", input.content(), subject.string(text));
        return bytes / input.size();
    }

    /**
     * Returns what the words keep alive once they are cut from the text, over the length of the text; or null if the subject
     * cannot cut. Views count with the text that they hold on to.
     */
    public static <T> @Nullable Double wordsBytesPerCodePoint(Subject<T> subject, TextInput whole) {
        TextInput input = whole.excerpt(MOST_CUT_CHARACTERS);
        T text = subject.text(input.content());
        List<String> expected = Prose.of(input).words();
        List<T> words = new ArrayList<>();
        try {
            int[] characters = input.characters();
            int position = 0;
            int index = 0;
            for (String word : expected) {
                for (; characters[index] != word.codePointAt(0); index++) {
                    position += subject.width(characters[index]);
                }
                int start = position;
                position += word.codePoints().map(subject::width).sum();
                index += Prose.length(word);
                words.add(subject.cut(text, start, position));
            }
        } catch (UnsupportedOperationException cannotCut) {
            return null;
        }
        double bytes = bytesOf(words, subject, input);
        WrongAnswer.check(
                "the words",
                String.join(" ", expected),
                words.stream().map(subject::string).collect(joining(" ")));
        return bytes / input.size();
    }

    private static <T> double bytesOf(List<T> texts, Subject<T> subject, TextInput input) {
        Object[] other = {subject.text(Comparisons.withLastChanged(input))};
        Object[] all = Stream.concat(texts.stream(), Stream.of(other)).toArray();
        return (double) (GraphStats.parseInstance(all).totalSize()
                - GraphStats.parseInstance(other).totalSize());
    }
}
