package dev.srfistrings.core.measures;

import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.checks.Checks;
import org.jspecify.annotations.Nullable;

/** A text with an index, seen as UTF-16. It decodes a small window around the last unit that was read. */
final class Utf16View implements CharSequence {
    private static final int CHARS_BEHIND = 16;
    private static final int FIRST_WINDOW_CHARS = 80;
    private static final int LARGEST_WINDOW_CHARS = 2048;

    /** Threads may race to replace it: it is immutable, and any one is right. */
    private record Window(int startUnit, String units) {}

    private final KernelText text;
    private final boolean isOneNarrowRun;
    private final int unitCount;
    private @Nullable Window window;

    Utf16View(KernelText text) {
        this.text = text;
        isOneNarrowRun = isOneNarrowRun(text);
        unitCount = isOneNarrowRun ? text.length() : text.toUtf16Offset(text.length());
    }

    /** Such a text has no surrogate pair, and so needs no index. */
    private static boolean isOneNarrowRun(KernelText text) {
        Run first = text.run(0, text.length());
        return first.length() == text.length() && !first.encoding().holds(Character.MAX_CODE_POINT);
    }

    @Override
    public int length() {
        return unitCount;
    }

    @Override
    public char charAt(int unit) {
        Window last = window;
        if (last != null && unit >= last.startUnit && unit - last.startUnit < last.units.length()) {
            return last.units.charAt(unit - last.startUnit);
        }
        Checks.JAVA.index("charAt", unit, unitCount);
        return isOneNarrowRun ? (char) text.at(unit) : moveWindow(unit, last);
    }

    /** The window doubles while reads go on in order, in either direction, and is small again after a jump. */
    private char moveWindow(int unit, @Nullable Window last) {
        boolean isBackwards = last != null && unit == last.startUnit - 1;
        boolean isInOrder = isBackwards || (last != null && unit == last.startUnit + last.units.length());
        int chars = last != null && isInOrder
                ? Math.min(FIRST_WINDOW_CHARS + 2 * last.units.length(), LARGEST_WINDOW_CHARS)
                : FIRST_WINDOW_CHARS;
        int start = Math.max(0, text.fromUtf16Offset(unit) - (isBackwards ? chars - CHARS_BEHIND : CHARS_BEHIND));
        Window moved =
                new Window(text.toUtf16Offset(start), text.substring(start, Math.min(text.length(), start + chars)));
        window = moved;
        return moved.units.charAt(unit - moved.startUnit);
    }

    /** Returns a copy, as {@link String#subSequence} does. It may cut a surrogate pair. */
    @Override
    public CharSequence subSequence(int startUnit, int endUnit) {
        Checks.JAVA.range("subSequence", startUnit, endUnit, unitCount);
        if (unitCount == text.length()) {
            return text.substring(startUnit, endUnit);
        }
        int start = text.fromUtf16Offset(startUnit);
        int skippedUnits = startUnit - text.toUtf16Offset(start);
        return text.substring(start, Math.min(text.length(), text.fromUtf16Offset(endUnit) + 1))
                .substring(skippedUnits, skippedUnits + endUnit - startUnit);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
