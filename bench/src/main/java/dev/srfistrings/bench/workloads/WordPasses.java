package dev.srfistrings.bench.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.ibm.icu.lang.UCharacter;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Everyday work on each word of a text. Where the JDK's case or order is not Unicode's, either is right. */
final class WordPasses<T> {
    /** Neighbours are hardly ever equal, but words this far apart sometimes are. */
    private static final int PAIR_DISTANCE = 7;

    private static final Comparator<String> BY_CODE_POINT =
            Comparator.comparing(word -> word.getBytes(UTF_8), Arrays::compareUnsigned);

    private final Subject<T> subject;
    private final List<String> strings;
    private final T[] words;
    private final T space;

    WordPasses(Subject<T> subject, TextInput input) {
        this.subject = subject;
        strings = Prose.of(input).words();
        words = Prose.texts(subject, strings);
        space = subject.text(" ");
    }

    Workload prefix() {
        Pass pass = kept -> {
            long places = 0;
            for (int place = 1; place < words.length; place++) {
                if (subject.isPrefix(words[place - 1], words[place])) {
                    places += place;
                }
            }
            return places;
        };
        return matching(pass, places(1, (first, second) -> second.startsWith(first)));
    }

    Workload equal() {
        Pass pass = kept -> {
            long places = 0;
            for (int place = PAIR_DISTANCE; place < words.length; place++) {
                if (subject.isEqual(words[place - PAIR_DISTANCE], words[place])) {
                    places += place;
                }
            }
            return places;
        };
        return matching(pass, places(PAIR_DISTANCE, String::equals));
    }

    Workload equalIgnoringCase() {
        Pass pass = kept -> {
            long places = 0;
            for (int place = PAIR_DISTANCE; place < words.length; place++) {
                if (subject.isEqualIgnoringCase(words[place - PAIR_DISTANCE], words[place])) {
                    places += place;
                }
            }
            return places;
        };
        return matching(
                pass,
                places(
                        PAIR_DISTANCE,
                        (first, second) -> UCharacter.foldCase(first, true).equals(UCharacter.foldCase(second, true))),
                places(PAIR_DISTANCE, String::equalsIgnoreCase));
    }

    Workload sort() {
        Pass pass = kept -> {
            T[] copy = words.clone();
            subject.sort(copy);
            kept.add(copy);
            return 0;
        };
        return Pass.keeping(
                pass,
                (T[] sorted) -> Arrays.stream(sorted).map(subject::string).collect(joining(" ")),
                1,
                place -> List.of(
                        strings.stream().sorted(BY_CODE_POINT).collect(joining(" ")),
                        strings.stream().sorted().collect(joining(" "))));
    }

    Workload downcase() {
        Pass pass = kept -> {
            for (T word : words) {
                kept.add(subject.downcase(word));
            }
            return 0;
        };
        return Pass.keeping(
                pass,
                subject::string,
                words.length,
                place -> List.of(
                        UCharacter.toLowerCase(Locale.ROOT, strings.get(place)),
                        strings.get(place).toLowerCase(Locale.ROOT)));
    }

    Workload append() {
        Pass pass = kept -> {
            for (int place = 1; place < words.length; place++) {
                kept.add(subject.appendThree(words[place - 1], space, words[place]));
            }
            return 0;
        };
        return Pass.keeping(
                pass,
                subject::string,
                words.length - 1,
                place -> List.of(strings.get(place) + " " + strings.get(place + 1)));
    }

    Workload join() {
        Pass pass = kept -> {
            kept.add(subject.join(words, space));
            return 0;
        };
        return Pass.keeping(pass, subject::string, 1, place -> List.of(String.join(" ", strings)));
    }

    private static Workload matching(Pass pass, long... rightAnswers) {
        return Pass.answering("the sum of the places of the pairs that match", pass, rightAnswers);
    }

    private long places(int distance, BiPredicate<String, String> matches) {
        return IntStream.range(distance, words.length)
                .filter(place -> matches.test(strings.get(place - distance), strings.get(place)))
                .asLongStream()
                .sum();
    }
}
