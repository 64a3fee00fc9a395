package dev.srfistrings.bench.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Scanning;
import dev.srfistrings.bench.subjects.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A grep: it decodes bytes, finds every hit of words both common and rare, and cuts and encodes the lines that hold them. */
final class SearchProgram {
    private SearchProgram() {}

    static <T> Workload of(Subject<T> subject, TextInput input) {
        byte[] source = input.content().getBytes(UTF_8);
        List<String> words = Needles.wordsByRank(Prose.of(input));
        List<T> patterns = words.stream().map(subject::text).toList();
        Scanning.Finder<T> newline = subject.finder('\n');
        Pass pass = kept -> {
            T text = subject.decode(source);
            long hits = 0;
            for (T pattern : patterns) {
                hits += printLines(subject, text, pattern, newline, kept);
            }
            return hits;
        };
        return Pass.checkedBy(pass, () -> check(pass, input, words));
    }

    private static <T> int printLines(Subject<T> subject, T text, T pattern, Scanning.Finder<T> newline, Kept printed) {
        int units = subject.end(pattern);
        int hits = 0;
        int lineEnd = -1;
        for (int at = subject.contains(text, pattern, 0); at >= 0; at = subject.contains(text, pattern, at + units)) {
            hits++;
            if (at > lineEnd) {
                lineEnd = printLine(subject, text, at, newline, printed);
            }
        }
        return hits;
    }

    /** Returns where the line ends. */
    private static <T> int printLine(Subject<T> subject, T text, int hit, Scanning.Finder<T> newline, Kept printed) {
        int before = newline.findLast(text, hit);
        int after = newline.find(text, hit);
        int end = after < 0 ? subject.end(text) : after;
        printed.add(subject.encode(subject.cut(text, before < 0 ? 0 : before + subject.width('\n'), end)));
        return end;
    }

    private static void check(Pass pass, TextInput input, List<String> words) {
        if (input.content().isBlank()) {
            throw new UnsupportedOperationException("the text has no word to search for");
        }
        List<int[]> lines = Arrays.stream(input.content().split("\n", -1))
                .map(line -> line.codePoints().toArray())
                .toList();
        List<String> printed = new ArrayList<>();
        long hits = 0;
        for (String word : words) {
            for (int[] line : lines) {
                int count = Hits.naive(line, word).count();
                hits += count;
                if (count > 0) {
                    printed.add(new String(line, 0, line.length));
                }
            }
        }
        Pass.answering("the number of hits", pass, hits).check().run();
        Pass.keeping(
                        pass,
                        (byte[] line) -> new String(line, UTF_8),
                        printed.size(),
                        place -> List.of(printed.get(place)))
                .check()
                .run();
    }
}
