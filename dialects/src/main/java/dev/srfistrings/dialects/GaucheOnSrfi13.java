package dev.srfistrings.dialects;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Textual;
import java.util.ArrayList;
import java.util.List;

/** {@link Gauche} in terms of SRFI 13. */
final class GaucheOnSrfi13 implements Gauche {
    private static final Scanned NO_PARTS = new Scanned.Parts(null, null);

    private final Srfi13 srfi13;

    GaucheOnSrfi13(Srfi13 srfi13) {
        this.srfi13 = srfi13;
    }

    @Override
    public MutableText substring(Textual s, int start, int end) {
        return Errors.naming("substring", () -> srfi13.copy(s, start, end));
    }

    @Override
    public MutableText append(Textual... strings) {
        return srfi13.append(strings);
    }

    @Override
    public List<Integer> toList(Textual s, int start, int end) {
        return srfi13.toList(s, start, end);
    }

    @Override
    public MutableText fromList(List<Integer> chars) {
        return srfi13.fromList(chars);
    }

    @Override
    public MutableText copy(Textual s, int start, int end) {
        return srfi13.copy(s, start, end);
    }

    @Override
    public MutableText fill(MutableText s, int ch, int start, int end) {
        srfi13.fill(s, ch, start, end);
        return s;
    }

    @Override
    public MutableText join(List<? extends Textual> strings) {
        return srfi13.join(strings);
    }

    @Override
    public MutableText join(List<? extends Textual> strings, Textual delimiter, Grammar grammar) {
        return srfi13.join(strings, delimiter, grammar);
    }

    @Override
    public int scan(Textual s, Piece item) {
        if (item instanceof Piece.OfChar one) {
            return srfi13.index(s, CharSet.of(one.ch()));
        }
        Textual pattern = (Textual) item;
        // SRFI 13 need not find an empty pattern in an empty string.
        return pattern.isEmpty() ? 0 : srfi13.contains(s, pattern);
    }

    @Override
    public Scanned scan(Textual s, Piece item, ScanMode mode) {
        int start = scan(s, item);
        boolean found = start >= 0;
        int end = start + (item instanceof Textual pattern ? pattern.length() : 1);
        return switch (mode) {
            case INDEX -> new Scanned.Index(start);
            case BEFORE -> new Scanned.Part(found ? head(s, start) : null);
            case AFTER -> new Scanned.Part(found ? tail(s, end) : null);
            case CUT_BEFORE -> found ? parts(s, start, start) : NO_PARTS;
            case CUT_AFTER -> found ? parts(s, end, end) : NO_PARTS;
            case BOTH -> found ? parts(s, start, end) : NO_PARTS;
        };
    }

    @Override
    public List<MutableText> split(Textual s, int ch) {
        CharSet separator = Errors.naming("string-split", () -> CharSet.of(ch));
        List<MutableText> fields = new ArrayList<>();
        int start = 0;
        for (int end; (end = srfi13.index(s, separator, start, s.length())) >= 0; start = end + 1) {
            fields.add(srfi13.copy(s, start, end));
        }
        fields.add(tail(s, start));
        return fields;
    }

    private Scanned parts(Textual s, int headEnd, int tailStart) {
        return new Scanned.Parts(head(s, headEnd), tail(s, tailStart));
    }

    private MutableText head(Textual s, int end) {
        return srfi13.copy(s, 0, end);
    }

    private MutableText tail(Textual s, int start) {
        return srfi13.copy(s, start, s.length());
    }
}
