package dev.srfistrings.api.partial;

import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Your own procedures of SRFI 13's low-level part, as {@link dev.srfistrings.api.partial} describes. */
public abstract class PartialSrfi13Internals implements Srfi13Internals, Inheriting {
    private final Srfi13Internals rest;

    /** Lacks every procedure that is not overridden. */
    protected PartialSrfi13Internals() {
        this(Rest.lacking(Srfi13Internals.class));
    }

    /** Takes from {@code rest} every procedure that is not overridden. */
    protected PartialSrfi13Internals(Srfi13Internals rest) {
        this.rest = rest;
    }

    @Override
    public final boolean inherits(Method procedure) {
        return Rest.inherits(this, rest, procedure);
    }

    @Override
    public void checkSubstringSpec(Object caller, @Nullable Object s, @Nullable Object start, @Nullable Object end) {
        rest.checkSubstringSpec(caller, s, start, end);
    }

    @Override
    public boolean isSubstringSpecOk(@Nullable Object s, @Nullable Object start, @Nullable Object end) {
        return rest.isSubstringSpecOk(s, start, end);
    }

    @Override
    public int kmpPartialSearch(
            Textual pattern,
            int[] restart,
            Textual s,
            int matched,
            CharEquality equality,
            int patternStart,
            int start,
            int end) {
        return rest.kmpPartialSearch(pattern, restart, s, matched, equality, patternStart, start, end);
    }

    @Override
    public int kmpStep(Textual pattern, int[] restart, int ch, int matched, CharEquality equality, int patternStart) {
        return rest.kmpStep(pattern, restart, ch, matched, equality, patternStart);
    }

    @Override
    public int[] makeKmpRestartVector(Textual s, CharEquality equality, int start, int end) {
        return rest.makeKmpRestartVector(s, equality, start, end);
    }

    @Override
    public Range parseFinalStartEnd(Object caller, Textual s, List<?> arguments) {
        return rest.parseFinalStartEnd(caller, s, arguments);
    }

    @Override
    public RestAndRange parseStartEnd(Object caller, Textual s, List<?> arguments) {
        return rest.parseStartEnd(caller, s, arguments);
    }
}
