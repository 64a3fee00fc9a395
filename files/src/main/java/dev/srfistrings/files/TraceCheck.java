package dev.srfistrings.files;

import dev.srfistrings.files.Trace.Edit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;

/**
 * Checks that a trace's edits are in range and give its end text, in O(n + m log m) for n characters and m edits.
 *
 * <p>Replaying into a buffer would take O(nm) when edits are scattered, and using a backend would trust the code that
 * the trace is there to test. So each run of edits is described by the spans that it leaves, and runs are merged in
 * halves. A span also tells which edit wrote a wrong character.
 */
final class TraceCheck {
    private final Path file;
    private final Trace trace;

    /** Step 0 writes the start text and step k is edit k; what step k wrote begins at {@code writtenBefore[k]}. */
    private final int[] writtenBefore;

    /** The length of the text that each step meets, and last the final length. */
    private final int[] lengthBefore;

    /** Characters that a run of steps wrote, counted in all that was written; or kept, counted in the text it met. */
    private record Span(boolean kept, int start, int length) {}

    private TraceCheck(Path file, Trace trace) {
        this.file = file;
        this.trace = trace;
        writtenBefore = new int[trace.edits().size() + 2];
        lengthBefore = new int[writtenBefore.length];
    }

    static void check(Path file, Trace trace) {
        if (trace.edits().isEmpty()) {
            throw new InputException(file, "the trace is empty: it has no edits");
        }
        TraceCheck check = new TraceCheck(file, trace);
        check.checkRanges();
        check.checkEnd();
    }

    private Edit step(int number) {
        return number == 0 ? new Edit(0, 0, trace.start()) : trace.edits().get(number - 1);
    }

    private void checkRanges() {
        for (int number = 0; number <= trace.edits().size(); number++) {
            Edit edit = step(number);
            int length = lengthBefore[number];
            if (edit.position() < 0 || edit.deleted() < 0 || edit.deleted() > length - edit.position()) {
                throw new InputException(
                        file,
                        "edit " + number + " is out of range: it deletes " + edit.deleted() + " at position "
                                + edit.position() + " of a text of length " + length);
            }
            int insertedCount =
                    edit.inserted().codePointCount(0, edit.inserted().length());
            writtenBefore[number + 1] = writtenBefore[number] + insertedCount;
            lengthBefore[number + 1] = length - edit.deleted() + insertedCount;
        }
    }

    private void checkEnd() {
        int steps = trace.edits().size() + 1;
        int[] written = new int[writtenBefore[steps]];
        int[] filled = {0};
        Stream.concat(Stream.of(trace.start()), trace.edits().stream().map(Edit::inserted))
                .forEachOrdered(text -> text.codePoints().forEachOrdered(ch -> written[filled[0]++] = ch));

        PrimitiveIterator.OfInt expected = trace.end().codePoints().iterator();
        int position = 0;
        for (Span span : spansAfter(0, steps)) {
            for (int i = span.start(); i < span.start() + span.length(); i++, position++) {
                if (!expected.hasNext() || expected.nextInt() != written[i]) {
                    throw differs("at position " + position + ", a character from " + writerOf(i));
                }
            }
        }
        if (expected.hasNext()) {
            throw differs("by ending early, at position " + position);
        }
    }

    /** Returns the text after the steps from {@code first} up to but not including {@code end}. */
    private List<Span> spansAfter(int first, int end) {
        if (end - first > 1) {
            int middle = (first + end) >>> 1;
            return merge(spansAfter(first, middle), spansAfter(middle, end));
        }
        Edit edit = step(first);
        int tailStart = edit.position() + edit.deleted();
        return List.of(
                new Span(true, 0, edit.position()),
                new Span(false, writtenBefore[first], writtenBefore[end] - writtenBefore[first]),
                new Span(true, tailStart, lengthBefore[first] - tailStart));
    }

    /** Edits never reorder what they keep, so one pass over both lists resolves each kept span of the later one. */
    private static List<Span> merge(List<Span> earlier, List<Span> later) {
        List<Span> merged = new ArrayList<>();
        int sourceIndex = 0;
        int sourcePosition = 0;
        for (Span span : later) {
            if (!span.kept()) {
                merged.add(span);
                continue;
            }
            int end = span.start() + span.length();
            for (int position = span.start(); position < end; ) {
                Span source = earlier.get(sourceIndex);
                int skipped = position - sourcePosition;
                if (skipped >= source.length()) {
                    sourcePosition += source.length();
                    sourceIndex++;
                } else {
                    int taken = Math.min(source.length() - skipped, end - position);
                    merged.add(new Span(source.kept(), source.start() + skipped, taken));
                    position += taken;
                }
            }
        }
        return merged;
    }

    private String writerOf(int writtenIndex) {
        int number = 0;
        while (writtenBefore[number + 1] <= writtenIndex) {
            number++;
        }
        return number == 0 ? "startContent" : "edit " + number;
    }

    private InputException differs(String where) {
        return new InputException(
                file, "after edit " + trace.edits().size() + ", the last, the text differs from endContent " + where);
    }
}
