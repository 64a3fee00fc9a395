package dev.srfistrings.bench.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.bench.plan.Operation;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;

class BenchmarksTest {
    @Test
    void eachTimedOperationIsABenchmarkOfItsOwnName() {
        assertEquals(
                EnumSet.complementOf(EnumSet.of(Operation.FOOTPRINT)).stream()
                        .map(Operation::methodName)
                        .sorted()
                        .toList(),
                Stream.of(Programs.class, Everyday.class, Traces.class, Single.class)
                        .flatMap(type -> Arrays.stream(type.getMethods()))
                        .filter(method -> method.isAnnotationPresent(Benchmark.class))
                        .map(method -> method.getName())
                        .sorted()
                        .toList());
        assertEquals("editTracePersistent", Operation.EDIT_TRACE_PERSISTENT.methodName());
    }

    @Test
    void anIdSelectsItsBenchmarkAndTheSubjectsAreFoundUnlessGiven() {
        assertEquals(
                List.of("\\.refRandom$", "-p", "subject=mine"),
                Main.arguments(List.of("ref-random", "-p", "subject=mine")));

        assertEquals(
                "\\.programEditor$",
                Main.arguments(List.of("-e", "program-editor")).get(1));

        List<String> filled = Main.arguments(List.of("-prof", "gc"));
        assertTrue(filled.get(3).matches("subject=array,.*,plain,.*,jdk"), filled::toString);
    }
}
