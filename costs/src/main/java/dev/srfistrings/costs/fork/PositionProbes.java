package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Textual;

/** The calls that find lines, offsets and graphemes at scattered positions. */
@SuppressWarnings("ReturnValueIgnored") // Only the steps matter.
final class PositionProbes {
    private PositionProbes() {}

    static Probe line(Textual text, int size) {
        return number -> () -> {
            int line = text.lineOf(Scatter.index(number, size));
            text.lineStart(line);
            text.lineEnd(line);
        };
    }

    static Probe offset(Textual text, int size) {
        return number -> () -> {
            int index = Scatter.index(number, size);
            if (number % 2 == 0) {
                text.fromUtf16Offset(text.toUtf16Offset(index));
            } else {
                text.fromUtf8Offset(text.toUtf8Offset(index));
            }
        };
    }

    static Probe charSequence(Textual text, int size) {
        return number -> () -> text.asCharSequence().charAt(Scatter.index(number, size));
    }

    static Probe grapheme(Textual text, int size) {
        return number -> {
            int index = Scatter.index(number, size);
            return number % 2 == 0 ? () -> text.nextGrapheme(index) : () -> text.previousGrapheme(index);
        };
    }
}
