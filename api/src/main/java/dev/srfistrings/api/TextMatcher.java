package dev.srfistrings.api;

import dev.srfistrings.api.internal.Measuring;
import java.nio.CharBuffer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Matcher} whose positions count characters, as every other position here does. It searches the characters that
 * the string had when it was made. One thread at a time may use it.
 *
 * <pre>{@code
 * TextMatcher number = Backend.named("utf8").text("😀 12").matcher(Pattern.compile("\\d+"));
 * System.out.println(number.find() ? number.start() : -1); // 2
 * }</pre>
 */
public final class TextMatcher {
    private final Text text;
    private final CharSequence units;
    private final Matcher matcher;

    /** A position in both counts. Others are counted from it, over units that the search has just passed anyway. */
    private int anchorIndex;

    private int anchorUnit;

    /** The matcher is given the region alone, so that a search can be taken up again without losing its bounds. */
    private int regionStartUnit;

    TextMatcher(Text text, Pattern pattern) {
        this.text = text;
        units = text.asCharSequence();
        matcher = pattern.matcher(units);
    }

    /** Limits the search to a range, and starts it afresh. As in {@link Matcher#region}, its ends count as the text's. */
    public TextMatcher region(int start, int end) {
        Objects.checkFromToIndex(start, end, text.length());
        int endUnit = text.toUtf16Offset(end);
        regionStartUnit = anchorAt(start);
        matcher.reset(CharBuffer.wrap(units, regionStartUnit, endUnit));
        return this;
    }

    /** Finds the next match. */
    public boolean find() {
        return matcher.find() && skipHalfCharacters();
    }

    /** Drops any region, and finds the first match that starts at {@code start} or later. */
    public boolean find(int start) {
        Measuring.check("find", "start", start, text.length());
        regionStartUnit = 0;
        return matcher.reset(units).find(anchorAt(start)) && skipHalfCharacters();
    }

    /** Returns whether the whole region matches. */
    public boolean matches() {
        return matcher.matches();
    }

    /** Returns whether a match starts where the region does. */
    public boolean lookingAt() {
        return matcher.lookingAt();
    }

    /** Returns where the last match starts. */
    public int start() {
        return start(0);
    }

    /** Returns where a group of the last match starts, or -1 if it took no part. */
    public int start(int group) {
        return indexOf(matcher.start(group));
    }

    /** As {@link #start(int)}, for a named group. */
    public int start(String group) {
        return indexOf(matcher.start(group));
    }

    /** Returns the position after the last match. */
    public int end() {
        return end(0);
    }

    /** Returns the position after a group of the last match, or -1 if it took no part. */
    public int end(int group) {
        return indexOf(matcher.end(group));
    }

    /** As {@link #end(int)}, for a named group. */
    public int end(String group) {
        return indexOf(matcher.end(group));
    }

    /** Returns the characters of the last match. */
    public String group() {
        return matcher.group();
    }

    /** Returns the characters of a group of the last match, or {@code null} if it took no part. */
    public @Nullable String group(int group) {
        return matcher.group(group);
    }

    /** As {@link #group(int)}, for a named group. */
    public @Nullable String group(String group) {
        return matcher.group(group);
    }

    private int anchorAt(int index) {
        anchorUnit = text.toUtf16Offset(index);
        anchorIndex = index;
        return anchorUnit;
    }

    /** The JDK tries a match between the two units of a character too, where there is no position. */
    private boolean skipHalfCharacters() {
        boolean isFound = true;
        while (isFound && splitsChar(regionStartUnit + matcher.start())) {
            isFound = matcher.find(matcher.start() + 1);
        }
        return isFound;
    }

    private boolean splitsChar(int unit) {
        return units.length() != text.length() && unit < units.length() && Character.isLowSurrogate(units.charAt(unit));
    }

    private int indexOf(int unitInRegion) {
        int unit = regionStartUnit + unitInRegion;
        if (unitInRegion < 0 || units.length() == text.length()) {
            return unitInRegion < 0 ? -1 : unit;
        }
        int whole = splitsChar(unit) ? unit - 1 : unit;
        anchorIndex += whole >= anchorUnit
                ? Character.codePointCount(units, anchorUnit, whole)
                : -Character.codePointCount(units, whole, anchorUnit);
        anchorUnit = whole;
        return anchorIndex;
    }
}
