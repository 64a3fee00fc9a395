package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.reading.Storages;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

final class CoreSrfi135 extends TextResults implements Srfi135, CoreTextLibrary<Text> {
    private static final Checks CHECKS = new Checks(CoreSrfi135::ownName);

    CoreSrfi135(Kernel kernel) {
        super(kernel);
    }

    /** The shared sections know a procedure by its name in the other SRFIs. */
    private static String ownName(String sharedName) {
        for (Method method : Srfi135.class.getMethods()) {
            Procedure procedure = method.getAnnotation(Procedure.class);
            if (procedure != null
                    && procedure.value().equals(sharedName)
                    && !procedure.srfi135().isEmpty()) {
                return procedure.srfi135();
            }
        }
        return sharedName;
    }

    @Override
    public Checks check() {
        return CHECKS;
    }

    @Override
    public boolean allowsOddUtf16Start() {
        return false;
    }

    @Override
    public boolean isText(@Nullable Object value) {
        return value instanceof Text;
    }

    @Override
    public boolean isTextual(@Nullable Object value) {
        return value instanceof Textual;
    }

    @Override
    public Text makeText(int length, int fill) {
        return filled("make-text", length, fill);
    }

    @Override
    public Text toText(Textual s) {
        return slice(s, 0, s.length());
    }

    @Override
    public MutableText toMutable(Textual s, int start, int end) {
        CHECKS.range("textual->string", s, start, end);
        return mutable(shared(s, start, end));
    }

    @Override
    public Text fromString(Textual s, int start, int end) {
        return checkedSlice("string->text", s, start, end);
    }

    @Override
    public int textLength(Text s) {
        return s.length();
    }

    @Override
    public int textRef(Text s, int index) {
        CHECKS.index("text-ref", index, s.length());
        return s.ref(index);
    }

    @Override
    public Text subtext(Text s, int start, int end) {
        return checkedSlice("subtext", s, start, end);
    }

    @Override
    public Text subtextual(Textual s, int start, int end) {
        return checkedSlice("subtextual", s, start, end);
    }

    @Override
    public Text copy(Textual s, int start, int end) {
        CHECKS.range("textual-copy", s, start, end);
        return Copies.ofRange(maker(), Storages.of(s), start, end);
    }

    @Override
    public Text replicate(Textual s, int from, int to, int start, int end) {
        return replicate("textual-replicate", s, from, to, start, end);
    }
}
