package dev.srfistrings.bench.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.lang.UCharacter;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Scanning;
import dev.srfistrings.bench.subjects.Subject;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Everyday work on each line of a text. */
final class LinePasses<T> {
    private static final int NEEDLE_CHARACTERS = 5;

    private final Subject<T> subject;
    private final Prose prose;
    private final List<String> strings;
    private final T[] lines;

    LinePasses(Subject<T> subject, TextInput input) {
        this.subject = subject;
        prose = Prose.of(input);
        strings = prose.lines();
        lines = Prose.texts(subject, strings);
    }

    Workload fromBytes() {
        byte[][] encoded = strings.stream().map(line -> line.getBytes(UTF_8)).toArray(byte[][]::new);
        Pass pass = kept -> {
            for (byte[] line : encoded) {
                kept.add(subject.decode(line));
            }
            return 0;
        };
        return givingEachLine(pass, subject::string);
    }

    Workload toBytes() {
        Pass pass = kept -> {
            for (T line : lines) {
                kept.add(subject.encode(line));
            }
            return 0;
        };
        return givingEachLine(pass, (byte[] bytes) -> new String(bytes, UTF_8));
    }

    Workload roundTrip() {
        String[] given = strings.toArray(String[]::new);
        Pass pass = kept -> {
            for (String line : given) {
                kept.add(subject.roundTrip(line));
            }
            return 0;
        };
        return givingEachLine(pass, (String line) -> line);
    }

    Workload findWord() {
        List<String> words = prose.wordsOfAtLeast(NEEDLE_CHARACTERS);
        String word = words.get(words.size() / 2);
        T pattern = subject.text(word);
        Pass pass = kept -> {
            long places = 0;
            for (int place = 0; place < lines.length; place++) {
                places += subject.contains(lines[place], pattern, 0) >= 0 ? place + 1 : 0;
            }
            return places;
        };
        return findingLinesWith(word, pass);
    }

    Workload findChar() {
        Scanning.Finder<T> comma = subject.finder(',');
        Pass pass = kept -> {
            long places = 0;
            for (int place = 0; place < lines.length; place++) {
                places += comma.find(lines[place], 0) >= 0 ? place + 1 : 0;
            }
            return places;
        };
        return findingLinesWith(",", pass);
    }

    /** Java's white space is not quite Unicode's, and either is right. */
    Workload trim() {
        Pass pass = kept -> {
            for (T line : lines) {
                kept.add(subject.trim(line));
            }
            return 0;
        };
        return Pass.keeping(
                pass,
                subject::string,
                lines.length,
                place -> List.of(
                        trimmed(strings.get(place), UCharacter::isUWhiteSpace),
                        trimmed(strings.get(place), Character::isWhitespace)));
    }

    /** Empty lines are left out, since the SRFIs give no field for one and Java gives one. */
    Workload split() {
        List<String> filled = strings.stream().filter(line -> !line.isEmpty()).toList();
        T[] texts = Prose.texts(subject, filled);
        T space = subject.text(" ");
        Pass pass = kept -> {
            for (T line : texts) {
                kept.add(subject.split(line, space));
            }
            return 0;
        };
        return Pass.keeping(
                pass,
                split -> String.join("\n", subject.fields(split)),
                texts.length,
                place -> List.of(filled.get(place).replace(' ', '\n')));
    }

    Workload cursorWalk() {
        Pass pass = kept -> {
            long sum = 0;
            for (T line : lines) {
                sum += subject.sumByCursor(line);
            }
            return sum;
        };
        return Pass.answering(
                "the sum of the characters",
                pass,
                strings.stream().flatMapToInt(String::codePoints).asLongStream().sum());
    }

    private <R> Workload givingEachLine(Pass pass, Function<R, String> spelling) {
        return Pass.keeping(pass, spelling, lines.length, place -> List.of(strings.get(place)));
    }

    private Workload findingLinesWith(String sought, Pass pass) {
        long places = IntStream.range(0, lines.length)
                .filter(place -> Hits.naive(strings.get(place).codePoints().toArray(), sought)
                                .count()
                        > 0)
                .mapToLong(place -> place + 1L)
                .sum();
        return Pass.answering("the sum of the numbers of the lines that hold it", pass, places);
    }

    /** All white space is one UTF-16 unit. */
    private static String trimmed(String line, IntPredicate isSpace) {
        int start = 0;
        int end = line.length();
        while (start < end && isSpace.test(line.charAt(start))) {
            start++;
        }
        while (start < end && isSpace.test(line.charAt(end - 1))) {
            end--;
        }
        return line.substring(start, end);
    }
}
