package dev.srfistrings.bridge.costs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.results.CostResult.Count;
import dev.srfistrings.results.Meter;
import dev.srfistrings.results.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a level read, with noise           | CPU_CLOCK    | 12 20 11 15 22          | constant
            a tree, by the clock               | CPU_CLOCK    | 80 100 120 140 160      | constant
            a tree, counted                    | INSTRUCTIONS | 80 100 120 140 160      | log
            a count that varies by alignment   | INSTRUCTIONS | 80 84 80 86 83          | constant
            a walk                             | CPU_CLOCK    | 520 1600 6000 23000 94000 | linear
            a walk under a large fixed cost    | CPU_CLOCK    | 900 1000 1100 1400 2600 | unclear
            a square root                      | CPU_CLOCK    | 16 32 64 128 256        | unclear
            a copy that outgrows a cache       | CPU_CLOCK    | 30 100 400 1600 30000   | unclear
            a copy of the tail for each item   | CPU_CLOCK    | 10 60 700 10000 150000  | superlinear
            a quadratic count, with a collection | INSTRUCTIONS | 72098 1550092 10327546 159328308 | superlinear
            the same by the clock, or two caches | CPU_CLOCK  | 72098 1550092 10327546 159328308 | unclear
            a linear count, with two collections | INSTRUCTIONS | 100 2000 8000 90000    | unclear
            a quadratic call that stopped soon | CPU_CLOCK    | 10 150 2500             | superlinear
            """)
    void classFollowsFromTheSlopes(String what, Meter meter, String costs, String expected) {
        List<String> each = List.of(costs.split(" "));
        List<Count> points = IntStream.range(0, each.size())
                .mapToObj(place -> new Count(256 << (2 * place), Double.parseDouble(each.get(place))))
                .toList();
        assertEquals(expected, new Curve(points, meter).growth().map(Words::of).orElse("unclear"));
    }
}
