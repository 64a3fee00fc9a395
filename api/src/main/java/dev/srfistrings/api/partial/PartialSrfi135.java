package dev.srfistrings.api.partial;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import org.jspecify.annotations.Nullable;

/** Your own procedures of SRFI 135, as {@link dev.srfistrings.api.partial} describes. */
public abstract class PartialSrfi135 extends PartialTextLibrary<Text> implements Srfi135 {
    private final Srfi135 rest;

    /** Lacks every procedure that is not overridden. */
    protected PartialSrfi135() {
        this(Rest.lacking(Srfi135.class));
    }

    /** Takes from {@code rest} every procedure that is not overridden. */
    protected PartialSrfi135(Srfi135 rest) {
        super(rest);
        this.rest = rest;
    }

    @Override
    public Text copy(Textual s, int start, int end) {
        return rest.copy(s, start, end);
    }

    @Override
    public Text fromString(Textual s, int start, int end) {
        return rest.fromString(s, start, end);
    }

    @Override
    public boolean isText(@Nullable Object value) {
        return rest.isText(value);
    }

    @Override
    public boolean isTextual(@Nullable Object value) {
        return rest.isTextual(value);
    }

    @Override
    public Text makeText(int length, int fill) {
        return rest.makeText(length, fill);
    }

    @Override
    public Text replicate(Textual s, int from, int to, int start, int end) {
        return rest.replicate(s, from, to, start, end);
    }

    @Override
    public Text subtext(Text s, int start, int end) {
        return rest.subtext(s, start, end);
    }

    @Override
    public Text subtextual(Textual s, int start, int end) {
        return rest.subtextual(s, start, end);
    }

    @Override
    public int textLength(Text s) {
        return rest.textLength(s);
    }

    @Override
    public int textRef(Text s, int index) {
        return rest.textRef(s, index);
    }

    @Override
    public MutableText toMutable(Textual s, int start, int end) {
        return rest.toMutable(s, start, end);
    }

    @Override
    public Text toText(Textual s) {
        return rest.toText(s);
    }
}
