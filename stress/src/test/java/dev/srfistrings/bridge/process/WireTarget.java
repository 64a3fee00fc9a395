package dev.srfistrings.bridge.process;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.stress.fuzz.Inputs;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Stream;

/** The reader of an outside Scheme's answers never throws, and gives a value only for that value's own words. */
public final class WireTarget {
    private WireTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String answer = Inputs.stretched(bytes);
        List<Object> sent = List.of(Str.of(answer), Data.Bytes.of(bytes));
        assertEquals(new Outcome.Value(sent), Wire.decode("value " + wordsOf(sent)));

        Outcome outcome = Wire.decode(answer);
        if (outcome instanceof Outcome.Value value) {
            assertTrue(Printer.brief(value.datum()).length() < 1000, "a failure can quote it");
            // A symbol stands for two tags, and some sequences can be shortened, so those have no words of their own.
            if (Stream.of("y", "o", "x", "-").noneMatch(answer::contains)) {
                assertEquals(normalised(answer), "value " + wordsOf(value.datum()));
            }
        } else {
            String message = outcome instanceof Outcome.Raised raised
                    ? raised.message()
                    : assertInstanceOf(Outcome.Broken.class, outcome).message();
            assertTrue(message.length() < 1000 && message.chars().noneMatch(Character::isISOControl), message);
        }
    }

    private static String normalised(String answer) {
        return Collections.list(new StringTokenizer(answer, Wire.BLANKS)).stream()
                .map(Object::toString)
                .map(word -> Character.isLetter(word.charAt(0)) ? word : new BigInteger(word).toString())
                .collect(joining(" "));
    }

    private static String wordsOf(Object datum) {
        if (datum instanceof List<?> list) {
            return counted("l", list.stream().map(WireTarget::wordsOf));
        }
        if (datum instanceof Datum.Vector vector) {
            return counted("v", vector.items().stream().map(WireTarget::wordsOf));
        }
        if (datum instanceof Str str) {
            return counted("s", str.chars().boxed());
        }
        if (datum instanceof Data.Bytes bytes) {
            return counted("b", bytes.octets().stream().map(octet -> octet & 0xFF));
        }
        if (datum instanceof Datum.Char ch) {
            return "c " + ch.scalar();
        }
        if (datum instanceof Boolean truth) {
            return truth ? "t" : "f";
        }
        return datum.equals(Datum.Marker.EOF) ? "e" : "n " + datum;
    }

    private static String counted(String tag, Stream<?> items) {
        List<String> words = items.map(item -> " " + item).toList();
        return tag + " " + words.size() + String.join("", words);
    }
}
