package dev.srfistrings.rope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Metric;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Measuring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs random operations on tiny nodes, and after each checks the characters and the invariants of {@link Trees}. */
class TreesTest {
    private static final int[] ALPHABET = {'a', '\r', '\n', 'd', 0xE9, 0x3BB, 0x1F600};

    private final SplittableRandom random = new SplittableRandom(135);

    static Stream<Trees> sizes() {
        return Stream.of(new Trees(4, 3), new Trees(8, 4), new Trees(16, 12));
    }

    private record Version(Text text, List<Integer> model) {}

    @ParameterizedTest
    @MethodSource("sizes")
    void persistentOperationsKeepEveryVersionValid(Trees trees) {
        Srfi135 srfi135 = new RopeBackend(trees).srfi135();
        List<Version> versions = new ArrayList<>(List.of(new Version(srfi135.of(), List.of())));
        for (int step = 0; step < 4_000; step++) {
            Version base = versions.get(random.nextInt(Math.max(0, versions.size() - 20), versions.size()));
            List<Integer> fresh = chars(random.nextInt(random.nextBoolean() ? 3 : 200));
            Version other = random.nextBoolean()
                    ? versions.get(random.nextInt(versions.size()))
                    : new Version(srfi135.fromList(fresh), fresh);
            int start = random.nextInt(base.model.size() + 1);
            int end = Math.min(base.model.size(), start + random.nextInt(random.nextBoolean() ? 3 : 2_000));
            List<Integer> model = new ArrayList<>(base.model);
            Text text;
            if (model.size() > 1_500 || step % 5 == 0) {
                text = srfi135.subtext(base.text, start, end);
                model = model.subList(start, end);
            } else if (step % 5 == 1) {
                text = srfi135.append(base.text, other.text);
                model.addAll(other.model);
            } else {
                text = srfi135.replace(base.text, other.text, start, end);
                model.subList(start, end).clear();
                model.addAll(start, other.model);
            }
            assertValid(trees, model, text);
            versions.add(new Version(text, model));
        }
        versions.forEach(version -> assertValid(trees, version.model, version.text));
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void editsInPlaceNeverShowInATextThatWasLetOut(Trees trees) {
        Backend backend = new RopeBackend(trees);
        MutableText string = backend.srfi140().makeString();
        List<Integer> model = new ArrayList<>();
        List<Version> snapshots = new ArrayList<>();
        int start = 0;
        for (int step = 0; step < 20_000; step++) {
            start = random.nextInt(8) == 0
                    ? random.nextInt(model.size() + 1)
                    : Math.min(start + random.nextInt(2), model.size());
            int reach = random.nextInt(30) == 0 ? 100 : 3;
            int end = Math.min(model.size(), start + random.nextInt(model.size() > 400 ? 2 * reach : reach));
            List<Integer> inserted = chars(random.nextInt(reach));
            if (end - start == 1 && inserted.size() == 1) {
                string.set(start, inserted.get(0));
            } else if (step % 9 == 0) {
                start = model.size();
                end = start;
                inserted.forEach(string::appendChar);
            } else {
                string.replace(start, end, backend.srfi135().fromList(inserted));
            }
            model.subList(start, end).clear();
            model.addAll(start, inserted);
            if (random.nextInt(4) == 0) {
                assertMeasures(string, random.nextInt(model.size() + 1));
            }
            if (random.nextInt(40) == 0) {
                assertEquals(model, backend.srfi135().toList(string));
                snapshots.add(new Version(
                        random.nextBoolean()
                                ? string.toText()
                                : backend.srfi135().toText(string),
                        List.copyOf(model)));
            }
        }
        snapshots.forEach(snapshot -> assertValid(trees, snapshot.model, snapshot.text));
    }

    @Test
    void staysBalancedUnderAppendsAtEitherEnd() {
        Trees trees = new Trees(4, 3);
        Srfi135 srfi135 = new RopeBackend(trees).srfi135();
        Text text = srfi135.of();
        for (int step = 0; step < 100_000; step++) {
            text = step < 50_000 ? srfi135.append(text, srfi135.of('a')) : srfi135.append(srfi135.of('a'), text);
        }
        assertValid(trees, Collections.nCopies(100_000, (int) 'a'), text);
    }

    @Test
    void doublingStopsAtTheLongestTextWithoutOverflow() {
        Srfi135 srfi135 = new RopeBackend().srfi135();
        Text text = srfi135.of('a', 0x1F600, 'c');
        for (int doubling = 0; doubling < 27; doubling++) {
            text = srfi135.append(text, text);
        }
        Text longest = text;

        assertEquals(3 << 27, longest.length());
        assertEquals("ca😀c", srfi135.takeRight(longest, 4).toString());
        assertThrows(IllegalArgumentException.class, () -> srfi135.append(longest, longest));
        assertThrows(IllegalArgumentException.class, () -> srfi135.replace(longest, longest, 1, 2));
        MutableText string = srfi135.toMutable(longest);
        assertThrows(IllegalArgumentException.class, () -> string.append(longest));
    }

    private List<Integer> chars(int count) {
        return random.ints(count, 0, random.nextInt(ALPHABET.length) + 1)
                .mapToObj(slot -> ALPHABET[slot])
                .toList();
    }

    /** The API's own count from the start is the model. */
    private static void assertMeasures(Textual string, int index) {
        for (Metric metric : Metric.values()) {
            int amount = Measuring.measure(string, metric, index);
            assertEquals(amount, string.measure(metric, index));
            assertEquals(Measuring.locate(string, metric, amount / 2), string.locate(metric, amount / 2));
        }
    }

    private static void assertValid(Trees trees, List<Integer> model, Text text) {
        assertMeasures(text, text.length() - text.length() / 5);
        assertEquals(model, text.codePoints().boxed().toList());
        assertEquals(text.length() > trees.maxLeafChars(), text instanceof RopeText, "a short text is flat");
        if (text instanceof RopeText rope) {
            assertInvariants(trees, rope.root, true);
        }
    }

    private static void assertInvariants(Trees trees, Node node, boolean isRoot) {
        if (!(node instanceof Branch branch)) {
            assertTrue(
                    node.length <= trees.maxLeafChars() && (isRoot || node.length >= trees.maxLeafChars() / 4),
                    "leaf size");
            return;
        }
        int fewest = isRoot ? 2 : Math.max(2, trees.maxChildren() / 4);
        assertTrue(branch.children.length >= fewest && branch.children.length <= trees.maxChildren(), "branch size");
        int end = 0;
        for (int slot = 0; slot < branch.children.length; slot++) {
            end += branch.children[slot].length;
            assertEquals(end, branch.endOf(slot));
            assertEquals(branch.height() - 1, branch.children[slot].height());
            assertInvariants(trees, branch.children[slot], false);
        }
        assertEquals(end, branch.length);
    }
}
