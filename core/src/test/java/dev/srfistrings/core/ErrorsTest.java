package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** The TCK asks only that these calls throw. Here the message must also name the procedure, value and bounds. */
class ErrorsTest {
    private final Backend backend = PlainBackend.INSTANCE;
    private final Srfi13 srfi13 = backend.srfi13();
    private final Srfi130 srfi130 = backend.srfi130();
    private final Srfi135 srfi135 = backend.srfi135();
    private final Srfi140 srfi140 = backend.srfi140();
    private final Text text = backend.text("a😀c");

    private static void assertMessage(String expected, Class<? extends Exception> type, Runnable call) {
        assertEquals(expected, assertThrows(type, call::run).getMessage());
    }

    private static void assertOutOfBounds(String expected, Runnable call) {
        assertMessage(expected, IndexOutOfBoundsException.class, call);
    }

    private static void assertIllegal(String expected, Runnable call) {
        assertMessage(expected, IllegalArgumentException.class, call);
    }

    @Test
    void aSharedProcedureGoesByTheNameOfItsLibrary() {
        String problem = ": the range from 2 to 4 is not within 0 <= start <= end <= 3";
        assertOutOfBounds("textual-pad" + problem, () -> srfi135.pad(text, 5, ' ', 2, 4));
        assertOutOfBounds("string-pad" + problem, () -> srfi140.pad(text, 5, ' ', 2, 4));
        assertOutOfBounds("string-remove" + problem, () -> srfi130.remove(ch -> true, text, 2, 4));
        assertOutOfBounds("vector->text" + problem, () -> srfi135.fromVector(new int[3], 2, 4));
    }

    @Test
    void namesABadIndexCountOrCharacter() {
        assertOutOfBounds("text-ref: the index 3 is not within 0 <= index < 3", () -> srfi135.textRef(text, 3));
        assertOutOfBounds("ref: the index -1 is not within 0 <= index < 3", () -> text.ref(-1));
        assertOutOfBounds("textual-take: the count 4 is not within 0 to 3", () -> srfi135.take(text, 4));
        assertIllegal("text: 0xD800 is not a character (0 to 0xD7FF, or 0xE000 to 0x10FFFF)", () -> srfi135.of(0xD800));
        assertOutOfBounds(
                "string-copy!: 3 characters at 1 do not fit a target of length 3",
                () -> srfi13.copyInto(srfi13.copy(text), 1, text));
    }

    @Test
    void refusesAResultThatIsTooLongBeforeAllocatingIt() {
        String bounds = " is not within 0 to 500000000";
        assertIllegal("string-repeat: the length 6442450941" + bounds, () -> srfi140.repeat(text, Integer.MAX_VALUE));
        assertIllegal(
                "xsubstring: the length 4294967295" + bounds,
                () -> srfi13.xsubstring(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
        assertIllegal("textual-pad: the length 2147483647" + bounds, () -> srfi135.pad(text, Integer.MAX_VALUE));
        assertIllegal("text-tabulate: the length -1" + bounds, () -> srfi135.tabulate(index -> 'a', -1));
        List<Text> many = Collections.nCopies(600, srfi135.makeText(1_000_000, 'a'));
        assertIllegal("textual-concatenate: the length 600000000" + bounds, () -> srfi135.concatenate(many));
    }

    @Test
    void refusesAResultThatIsTooLongBeforeReadingAnArgument() {
        Text longest = new KernelText(Textual.MAX_LENGTH) {
            @Override
            public int at(int index) {
                throw new AssertionError("it was read");
            }
        };
        Text one = backend.text("a");
        Text empty = backend.text("");
        String problem = ": the length 500000001 is not within 0 to 500000000";

        assertIllegal("string-append" + problem, () -> srfi140.append(longest, one));
        assertIllegal("string-replace" + problem, () -> srfi140.replace(longest, text, 5, 6, 1, 3));
        assertIllegal("string-join" + problem, () -> srfi140.join(List.of(one, empty), longest));
        assertIllegal("string-join" + problem, () -> srfi140.join(List.of(one), longest, Grammar.PREFIX));
        assertIllegal("string-join" + problem, () -> srfi140.join(List.of(one), longest, Grammar.SUFFIX));
        assertIllegal(
                "string-concatenate-reverse" + problem,
                () -> srfi140.concatenateReverse(List.of(text), longest, Textual.MAX_LENGTH - 2));
        assertIllegal("string-append!" + problem, () -> srfi140.appendInPlace(srfi140.copy(one), longest, empty));
        assertIllegal(
                "string-replace!" + problem,
                () -> srfi140.replaceInPlace(srfi140.copy(text), 1, 2, longest, 1, Textual.MAX_LENGTH));
        assertEquals("a", srfi140.join(List.of(one), longest).toString());
    }

    @Test
    void rotationByTheLargestIndexDoesNotOverflow() {
        // 2^31 - 1 is 1 modulo 3, and so is -2^31.
        assertEquals("😀ca", srfi13.xsubstring(text, Integer.MAX_VALUE).toString());
        assertEquals("😀ca", srfi13.xsubstring(text, Integer.MIN_VALUE).toString());
    }

    @Test
    void refusesMalformedInputWithItsPosition() {
        byte[] overlong = {'x', 'a', (byte) 0xC3, (byte) 0xA9, (byte) 0xC0, (byte) 0x80};
        assertMessage(
                "utf8->text: malformed UTF-8 at byte 4",
                MalformedTextException.class,
                () -> srfi135.fromUtf8(overlong, 1, 6));
        byte[] loneSurrogate = {0, 0, 0, 'a', (byte) 0xDC, 0};
        assertMessage(
                "utf16be->string: malformed UTF-16 at byte 4",
                MalformedTextException.class,
                () -> srfi140.fromUtf16Be(loneSurrogate, 2, 6));
        assertEquals(
                3,
                assertThrows(MalformedTextException.class, () -> backend.text("a😀\uD800"))
                        .position());
    }

    @Test
    void replacesMalformedInputOnRequest() {
        assertEquals("a\uFFFD😀", backend.lenientText("a\uDC00😀").toString());
        assertEquals(
                "a\uFFFDb",
                backend.lenientText(new byte[] {'a', (byte) 0xFF, 'b'}).toString());
    }

    @Test
    void refusesMisusedCursors() {
        long end = srfi130.cursorEnd(text);
        assertIllegal(
                "substring/cursors: got a cursor and an index, where both must be of one kind",
                () -> srfi130.substring(text, 0, end));
        assertOutOfBounds(
                "string-cursor->index: the cursor at 3 is not one of this string, of length 1",
                () -> srfi130.cursorToIndex(backend.text("a"), end));
        assertOutOfBounds("string-ref/cursor: the index -1 is not within 0 to 3", () -> srfi130.ref(text, -1));
    }

    @Test
    void aCriterionThatShortensItsStringGetsAnErrorAndNeverTheDeletedCharacters() {
        assertOutOfBounds(
                "string-trim: the range from 0 to 10 is not within 0 <= start <= end <= 3",
                () -> whileShortening(srfi13::trim));
        assertOutOfBounds(
                "string-trim-right: the range from 0 to 10 is not within 0 <= start <= end <= 3",
                () -> whileShortening(srfi13::trimRight));
        assertOutOfBounds(
                "string-skip-right: the index 10 is not within 0 to 3", () -> whileShortening(srfi130::skipRight));
    }

    private void whileShortening(BiConsumer<Textual, IntPredicate> procedure) {
        MutableText string = backend.mutable(backend.text("abc secret"));
        procedure.accept(string, ch -> {
            string.replace(3, string.length(), backend.text(""));
            return false;
        });
    }

    @Test
    void aMapperThatThrowsLeavesItsStringAsItWas() {
        MutableText string = backend.mutable(text);

        assertThrows(IllegalArgumentException.class, () -> srfi13.mapInPlace(ch -> ch == 'c' ? -1 : 'x', string));

        assertEquals("a😀c", string.toString());
    }

    @Test
    void aRestartVectorThatWouldLoopIsRefused() {
        assertIllegal(
                "kmp-step: slot 1 of the restart vector holds 1, which is not within -1 to 0",
                () -> srfi13.internals().kmpStep(text, new int[] {-1, 1, 0}, 'z', 1, CharEquality.EXACT, 0));
    }
}
