package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.List;
import java.util.regex.Pattern;

/** A text cut into its lines, and into words at white space. There is at least one of each. */
record Prose(List<String> lines, List<String> words) {
    private static final Pattern WORD = Pattern.compile("\\S+");

    static Prose of(TextInput input) {
        String content = input.content();
        List<String> words =
                WORD.matcher(content).results().map(match -> match.group()).toList();
        return new Prose(content.lines().toList(), words.isEmpty() ? List.of(content) : words);
    }

    /** Returns the words of at least so many characters, or all if there is none. */
    List<String> wordsOfAtLeast(int characters) {
        List<String> found =
                words.stream().filter(word -> length(word) >= characters).toList();
        return found.isEmpty() ? words : found;
    }

    static int length(String string) {
        return string.codePointCount(0, string.length());
    }

    static <T> T[] texts(Subject<T> subject, List<String> strings) {
        return subject.array(strings.stream().map(subject::text).toList());
    }
}
