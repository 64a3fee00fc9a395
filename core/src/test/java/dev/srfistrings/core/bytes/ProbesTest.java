package dev.srfistrings.core.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any probes give right answers, so only this test sees a choice that would make searches slow. */
class ProbesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bcdfgjkl     | 0 1 6 7 | from both ends
            enjoyably    | 2 6 7 8 | rare letters first
            kkkbcdzzz    | 0 3 5 8 | none twice
            kbxkkckxkb   | 0 2 5 9 | nor any that was chosen earlier
            'k b cdg f ' | 0 2 6 8 | no spaces
            αβγδε        | 1 3 7 9 | no lead bytes
            aaaaaaaaaaaa | 0 4 6 11| spread out if all are alike
            abcd         | 0 1 2 3 | all of a short pattern
            aaba         | 0 1 2 3 | even with repeats
            """)
    void choosesBytesThatRuleOutMost(String pattern, String offsets, String why) {
        byte[] bytes = ("??" + pattern + "?").getBytes(UTF_8);

        Probes probes = Probes.choose(bytes, 2, bytes.length - 1);

        assertEquals(
                offsets,
                IntStream.of(probes.offset0(), probes.offset1(), probes.offset2(), probes.offset3())
                        .sorted()
                        .distinct()
                        .mapToObj(Integer::toString)
                        .collect(joining(" ")),
                why);
    }
}
