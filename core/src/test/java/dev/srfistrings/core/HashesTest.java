package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Text;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HashesTest {
    /** SRFI 13 allows a constant, so the TCK cannot ask for this. */
    @Test
    void hashesSpreadOverTheirBound() {
        Srfi13 srfi13 = PlainBackend.INSTANCE.srfi13();
        List<ToIntFunction<Text>> hashes = List.of(s -> srfi13.hash(s, 1009), s -> srfi13.hashCi(s, 1009));

        for (ToIntFunction<Text> hash : hashes) {
            long buckets = IntStream.range(0, 1000)
                    .map(number -> hash.applyAsInt(PlainBackend.INSTANCE.text("key" + number)))
                    .distinct()
                    .count();
            assertTrue(buckets > 500, buckets + " buckets");
        }
    }
}
