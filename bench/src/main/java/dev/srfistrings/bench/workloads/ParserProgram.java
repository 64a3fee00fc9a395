package dev.srfistrings.bench.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A lexer: it decodes bytes, scans them into words, numbers and punctuation, cuts each token and interns it. */
final class ParserProgram {
    private static final Pattern TOKEN = Pattern.compile("\\p{javaLetter}+|[0-9]+|[^\\x00- ]");

    private ParserProgram() {}

    static <T> Workload of(Subject<T> subject, TextInput input) {
        byte[] source = input.content().getBytes(UTF_8);
        Pass pass = kept -> run(subject, source, kept);
        return Pass.checkedBy(pass, () -> {
            Map<String, Integer> symbols = new LinkedHashMap<>();
            long tokens = 0;
            for (Matcher token = TOKEN.matcher(input.content()); token.find(); ) {
                symbols.putIfAbsent(token.group(), symbols.size());
                tokens = fold(tokens, requireNonNull(symbols.get(token.group())));
            }
            List<String> names = List.copyOf(symbols.keySet());
            Pass.keeping(pass, subject::string, names.size(), place -> List.of(names.get(place)))
                    .check()
                    .run();
            Pass.answering("the digest of the tokens", pass, tokens).check().run();
        });
    }

    /** Keeps each new symbol, and returns a digest of the symbols' numbers in the order of the tokens. */
    private static <T> long run(Subject<T> subject, byte[] source, Kept kept) {
        T text = subject.decode(source);
        Map<T, Integer> symbols = new HashMap<>();
        long tokens = 0;
        for (int position = 0, end = subject.end(text); position < end; ) {
            int start = position;
            int first = subject.charAt(text, position);
            position += subject.width(first);
            if (first > ' ') {
                position = tokenEnd(subject, text, first, position, end);
                tokens = fold(tokens, intern(subject.cut(text, start, position), symbols, kept));
            }
        }
        return tokens;
    }

    private static <T> int tokenEnd(Subject<T> subject, T text, int first, int second, int end) {
        boolean isWord = Character.isLetter(first);
        int position = second;
        while (position < end && (isWord || isDigit(first))) {
            int ch = subject.charAt(text, position);
            if (!(isWord ? Character.isLetter(ch) : isDigit(ch))) {
                break;
            }
            position += subject.width(ch);
        }
        return position;
    }

    private static <T> int intern(T token, Map<T, Integer> symbols, Kept kept) {
        Integer known = symbols.get(token);
        if (known != null) {
            return known;
        }
        kept.add(token);
        symbols.put(token, symbols.size());
        return symbols.size() - 1;
    }

    private static boolean isDigit(int ch) {
        return ch >= '0' && ch <= '9';
    }

    private static long fold(long digest, int symbol) {
        return 31 * digest + symbol + 1;
    }
}
