package dev.srfistrings.bench.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.lang.UCharacter;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.infra.Blackhole;

/** Operations that make something new from a text. */
final class Derivations {
    private Derivations() {}

    static <T> Workload slice(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        int start = input.size() / 4;
        int end = input.size() - start;
        Runnable check = () -> checkRead(
                subject,
                "the slice",
                new String(input.characters(), start, end - start),
                subject.slice(text.get(), start, end));
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                read(subject, subject.slice(text.get(), start, end), sink);
            }
        });
    }

    /** The halves are made apart, so that no subject can notice that they were once one text. */
    static <T> Workload append(Subject<T> subject, TextInput input) {
        String content = input.content();
        int middle = content.offsetByCodePoints(0, input.size() / 2);
        Opaque<T> first = new Opaque<>(subject.text(content.substring(0, middle)));
        Opaque<T> second = new Opaque<>(subject.text(content.substring(middle)));
        Runnable check = () -> checkRead(subject, "the result", content, subject.append(first.get(), second.get()));
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                read(subject, subject.append(first.get(), second.get()), sink);
            }
        });
    }

    /** The JDK's Unicode is older than ICU's, and either is right. */
    static <T> Workload upcase(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        Runnable check = () -> {
            String actual = subject.string(subject.upcase(text.get()));
            if (!actual.equals(mapEach(input, ch -> ch.toUpperCase(Locale.ROOT)))) {
                WrongAnswer.check("the result", mapEach(input, ch -> UCharacter.toUpperCase(Locale.ROOT, ch)), actual);
            }
        };
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.upcase(text.get()));
            }
        });
    }

    static <T> Workload split(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        T space = subject.text(" ");
        Runnable check = () -> {
            List<String> fields = subject.fields(subject.split(text.get(), space));
            int spaces =
                    input.content().length() - input.content().replace(" ", "").length();
            WrongAnswer.check("the number of fields", spaces + 1, fields.size());
            WrongAnswer.check("the fields, joined again,", input.content(), String.join(" ", fields));
        };
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.split(text.get(), space));
            }
        });
    }

    static <T> Workload decode(Subject<T> subject, TextInput input) {
        Opaque<byte[]> bytes = new Opaque<>(input.content().getBytes(UTF_8));
        Runnable check = () -> {
            byte[] reused = bytes.get().clone();
            T text = subject.decodeReady(reused);
            Arrays.fill(reused, (byte) 0);
            WrongAnswer.check("the text, once its bytes are reused,", input.content(), subject.string(text));
        };
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.decodeReady(bytes.get()));
            }
        });
    }

    static <T> Workload encode(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        Runnable check = () -> {
            // Bytes that are not fresh would bring these zeros back.
            Arrays.fill(subject.encode(text.get()), (byte) 0);
            int index = Arrays.mismatch(input.content().getBytes(UTF_8), subject.encode(text.get()));
            if (index >= 0) {
                throw new WrongAnswer("the UTF-8 of a second call differs at byte " + index);
            }
        };
        return new Workload(check, (sink, rounds) -> {
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.encode(text.get()));
            }
        });
    }

    static <T> Workload build(Subject<T> subject, TextInput input) {
        int[] characters = input.characters();
        Pass pass = kept -> {
            kept.add(subject.build(characters));
            return 0;
        };
        return Pass.keeping(pass, subject::string, 1, place -> List.of(input.content()));
    }

    private static <T> void read(Subject<T> subject, T result, Blackhole sink) {
        sink.consume(subject.readEnds(result));
        sink.consume(result);
    }

    private static <T> void checkRead(Subject<T> subject, String what, String expected, T result) {
        int ends = subject.readEnds(result);
        WrongAnswer.check(what, expected, subject.string(result));
        WrongAnswer.check(
                "the sum of its ends", expected.codePointAt(0) + expected.codePointBefore(expected.length()), ends);
    }

    private static String mapEach(TextInput input, UnaryOperator<String> mapping) {
        Map<Integer, String> known = new HashMap<>();
        StringBuilder mapped = new StringBuilder();
        for (int ch : input.characters()) {
            mapped.append(known.computeIfAbsent(ch, key -> mapping.apply(Character.toString(key))));
        }
        return mapped.toString();
    }
}
