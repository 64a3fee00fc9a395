package dev.srfistrings.core.library;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.CharSets;
import dev.srfistrings.core.reading.Scans;
import dev.srfistrings.core.search.Criteria;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

final class CoreSrfi13 extends MutableResults
        implements Srfi13,
                CorePredicates<MutableText>,
                CoreConstructors<MutableText>,
                CoreCharUnfolding,
                CoreSelection<MutableText>,
                CoreMutation<MutableText>,
                CoreRangeComparison,
                CoreSearching<MutableText>,
                CoreCaselessSearching,
                CoreRangeMapping,
                CoreConcatenation<MutableText>,
                CoreTraversal<MutableText>,
                CoreShorthands<MutableText> {
    private static final Srfi13Internals INTERNALS = new CoreSrfi13Internals();

    CoreSrfi13(Kernel kernel) {
        super(kernel);
    }

    @Override
    public Srfi13Internals internals() {
        return INTERNALS;
    }

    @Override
    public MutableText fromList(List<Integer> chars) {
        return listToString(chars, 0, chars.size());
    }

    @Override
    public MutableText substringShared(Textual s, int start, int end) {
        return checkedSlice("substring/shared", s, start, end);
    }

    @Override
    public MutableText appendShared(Textual... strings) {
        return concatenate("string-append/shared", strings);
    }

    @Override
    public MutableText concatenateShared(List<? extends Textual> strings) {
        return concatenate("string-concatenate/shared", strings.toArray());
    }

    @Override
    public MutableText concatenateReverseShared(List<? extends Textual> strings, Textual s, int end) {
        return concatenateReverse("string-concatenate-reverse/shared", strings, s, end);
    }

    @Override
    public void forEach(IntConsumer action, Textual s, int start, int end) {
        check().range("string-for-each", s, start, end);
        Scans.forEach(s, start, end, action);
    }

    @Override
    public MutableText xsubstring(Textual s, int from) {
        return rotate("xsubstring", s, from);
    }

    @Override
    public MutableText xsubstring(Textual s, int from, int to, int start, int end) {
        return replicate("xsubstring", s, from, to, start, end);
    }

    @Override
    public void xcopyInto(MutableText target, int at, Textual s, int from) {
        checkXcopy(target, at, s, s.length());
        target.replace(at, at + s.length(), rotate("string-xcopy!", s, from));
    }

    @Override
    public void xcopyInto(MutableText target, int at, Textual s, int from, int to, int start, int end) {
        checkXcopy(target, at, s, Math.max(0, (long) to - from));
        MutableText chars = replicate("string-xcopy!", s, from, to, start, end);
        target.replace(at, at + chars.length(), chars);
    }

    private void checkXcopy(MutableText target, int at, Textual s, long count) {
        if (target.equals(s)) {
            throw check().illegal("string-xcopy!", "the target is also the source");
        }
        checkRoom("string-xcopy!", target, at, count);
    }

    @Override
    public List<MutableText> tokenize(Textual s) {
        return tokenize(s, CharSets.GRAPHIC);
    }

    @Override
    public List<MutableText> tokenize(Textual s, CharSet tokenChars, int start, int end) {
        check().range("string-tokenize", s, start, end);
        List<MutableText> tokens = new ArrayList<>();
        for (int from = Criteria.first(s, start, end, tokenChars, true); from >= 0; ) {
            int firstOutside = Criteria.first(s, from, end, tokenChars, false);
            int to = firstOutside < 0 ? end : firstOutside;
            tokens.add(slice(s, from, to));
            from = Criteria.first(s, to, end, tokenChars, true);
        }
        return tokens;
    }

    @Override
    public MutableText delete(IntPredicate criterion, Textual s, int start, int end) {
        return result(keep("string-delete", criterion, false, s, start, end));
    }
}
