package dev.srfistrings.rope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelText;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a rope shares and what it copies: no answer shows it, but every O(log n) rests on it. */
class SharingTest {
    private final RopeBackend backend = new RopeBackend(new Trees(64, 4));
    private final KernelText text = textOf("abcdefg".repeat(800));
    private final KernelText word = textOf("xyz");

    private KernelText textOf(String string) {
        return (KernelText) backend.text(string);
    }

    private static Stream<Node> nodesOf(Node node) {
        return node instanceof Branch branch
                ? Stream.concat(Stream.of(node), Arrays.stream(branch.children).flatMap(SharingTest::nodesOf))
                : Stream.of(node);
    }

    private List<Node> leavesOf(KernelText rope) {
        return nodesOf(backend.treeOf(rope, 0, rope.length()))
                .filter(Leaf.class::isInstance)
                .toList();
    }

    private long newLeavesIn(KernelText result) {
        Set<Node> old = new HashSet<>(leavesOf(text));
        return leavesOf(result).stream().filter(leaf -> !old.contains(leaf)).count();
    }

    @Test
    void freshLeavesAreSevenEighthsFull() {
        assertEquals(
                Collections.nCopies(100, 56),
                leavesOf(text).stream().map(leaf -> leaf.length).toList());
        assertEquals(1, leavesOf(textOf("a".repeat(64))).size());
    }

    @Test
    void aSliceCopiesOnlyTheLeavesThatItCuts() {
        assertSame(((RopeText) text).root, ((RopeText) backend.slice(text, 0, 5600)).root);
        assertEquals(0, newLeavesIn(backend.slice(text, 56, 5544)));
        assertEquals(2, newLeavesIn(backend.slice(text, 20, 5580)));
        assertEquals(2, newLeavesIn(backend.slice(backend.edit(text), 20, 5580)));
    }

    @Test
    void joiningSharesLongPartsAndPacksShortOnes() {
        assertEquals(0, newLeavesIn(backend.concat(text, text)));
        assertEquals(0, newLeavesIn(backend.concat(List.of(text, text, text))));
        assertEquals(
                1, newLeavesIn(backend.concat(List.of(text, textOf("a".repeat(30)), textOf("b".repeat(30)), text))));
    }

    @Test
    void aSmallSpliceCopiesOnePath() {
        Set<Node> old = new HashSet<>(nodesOf(((RopeText) text).root).toList());
        for (int start : new int[] {0, 25, 54, 56, 3000, 5598}) {
            Node root = ((RopeText) backend.splice(text, start, start + 2, word, 1, 3)).root;

            assertEquals(
                    root.height() + 1,
                    nodesOf(root).filter(node -> !old.contains(node)).count(),
                    "at " + start);
        }
    }

    @Test
    void typingStaysInOneArrayUntilTheLeafIsFull() {
        EditBuffer buffer = backend.edit(text);
        Set<byte[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int caret = 3000; caret < 3008; caret++) {
            buffer.replace(caret, caret, word, 1, 2);
            buffer.set(caret, 'é');
            assertEquals('a', buffer.at(0));
            arrays.add(buffer.run(caret, caret + 1).bytes());
        }

        assertEquals(List.of(64), arrays.stream().map(array -> array.length).toList());
        assertEquals(1, newLeavesIn(buffer.freeze()));
    }

    @Test
    void aShortStringGrowsItsLeafSeldom() {
        EditBuffer buffer = backend.edit(textOf("λ"));
        Set<byte[]> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int length = 1; length < 64; length++) {
            buffer.replace(length, length, word, 0, 1);
            arrays.add(buffer.run(0, 1).bytes());
        }

        assertTrue(arrays.size() <= 3, arrays.size() + " arrays");
        assertEquals(1, leavesOf(buffer.freeze()).size());
    }
}
