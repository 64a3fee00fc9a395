package dev.srfistrings.dialects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link Vaquero} in terms of SRFI 13. */
final class VaqueroOnSrfi13 implements Vaquero {
    private static final CharSet WHITESPACE = CharSet.UNICODE_WHITESPACE;

    private final Backend backend;
    private final Srfi13 srfi13;

    VaqueroOnSrfi13(Backend backend) {
        this.backend = backend;
        this.srfi13 = backend.srfi13();
    }

    @Override
    public MutableText readQuoted(Textual source) {
        return text(new LiteralReader("quoted-literal", source).quoted());
    }

    @Override
    public MutableText readText(Textual source) {
        return text(new LiteralReader("#(text)", source).text());
    }

    @Override
    public MutableText readTemplate(Textual source, Function<Textual, ?> values) {
        String filled = new LiteralReader("#(template)", source).template(expression -> values.apply(text(expression)));
        return Errors.naming("#(template)", () -> text(filled));
    }

    @Override
    public boolean isText(@Nullable Object value) {
        return value instanceof Textual;
    }

    @Override
    public MutableText ref(Textual s, int index) {
        checkIndex("<n>", s, index);
        return srfi13.copy(s, index, index + 1);
    }

    @Override
    public String type(Textual s) {
        return "text";
    }

    @Override
    public MutableText copy(Textual s) {
        return srfi13.copy(s);
    }

    @Override
    public int size(Textual s) {
        return s.length();
    }

    @Override
    public boolean toBool(Textual s) {
        return !s.isEmpty();
    }

    @Override
    public String toSymbol(Textual s) {
        return s.toString();
    }

    @Override
    public String toKeyword(Textual s) {
        return s + ":";
    }

    @Override
    public @Nullable Number toNumber(Textual s) {
        return Decimals.parse(s.asCharSequence());
    }

    @Override
    public Reader toStream(Textual s) {
        return new StringReader(s.toString());
    }

    @Override
    public boolean isAlphabetic(Textual s) {
        return srfi13.every(Character::isAlphabetic, s);
    }

    @Override
    public boolean isNumeric(Textual s) {
        return srfi13.every(Character::isDigit, s);
    }

    @Override
    public boolean isWhitespace(Textual s) {
        return srfi13.every(WHITESPACE, s);
    }

    @Override
    public boolean isUpperCase(Textual s) {
        return srfi13.every(Character::isUpperCase, s);
    }

    @Override
    public boolean isLowerCase(Textual s) {
        return srfi13.every(Character::isLowerCase, s);
    }

    @Override
    public void set(MutableText s, int index, Textual value) {
        checkIndex("set!", s, index);
        srfi13.set(s, index, firstChar("set!", "value", value));
    }

    @Override
    public MutableText take(Textual s, int count) {
        return unshared("take", () -> srfi13.take(s, count));
    }

    @Override
    public MutableText drop(Textual s, int count) {
        return unshared("drop", () -> srfi13.drop(s, count));
    }

    @Override
    public MutableText trim(Textual s) {
        return unshared("trim", () -> srfi13.trimBoth(s, WHITESPACE));
    }

    @Override
    public MutableText ltrim(Textual s) {
        return unshared("ltrim", () -> srfi13.trim(s, WHITESPACE));
    }

    @Override
    public MutableText rtrim(Textual s) {
        return unshared("rtrim", () -> srfi13.trimRight(s, WHITESPACE));
    }

    @Override
    public MutableText lpad(Textual s, Textual pad, int length) {
        int fill = firstChar("lpad", "pad", pad);
        return unshared("lpad", () -> srfi13.pad(s, length, fill));
    }

    @Override
    public MutableText rpad(Textual s, Textual pad, int length) {
        int fill = firstChar("rpad", "pad", pad);
        return unshared("rpad", () -> srfi13.padRight(s, length, fill));
    }

    @Override
    public MutableText chomp(Textual s) {
        int length = s.length();
        return srfi13.copy(s, 0, length > 0 && s.ref(length - 1) == '\n' ? length - 1 : length);
    }

    @Override
    public int index(Textual s, Textual subtext) {
        // SRFI 13 need not find an empty pattern in an empty string.
        return subtext.isEmpty() ? 0 : srfi13.contains(s, subtext);
    }

    @Override
    public boolean match(Textual s, Textual regex) {
        return new Regex("match", regex, "").occursIn(s);
    }

    @Override
    public boolean match(Textual s, Textual regex, Textual flags) {
        return new Regex("match", regex, flags.toString()).occursIn(s);
    }

    @Override
    public List<MutableText> split(Textual s, Textual regex) {
        return new Regex("split", regex, "g")
                .fields(s).stream()
                        .filter(field -> !field.isEmpty())
                        .map(this::text)
                        .toList();
    }

    @Override
    public List<List<@Nullable MutableText>> capture(Textual s, Textual regex) {
        return new Regex("capture", regex, "g").groups(s, this::text);
    }

    @Override
    public MutableText replace(Textual s, Textual regex, Textual replacement) {
        return replace(s, regex, replacement, backend.text(""));
    }

    @Override
    public MutableText replace(Textual s, Textual regex, Textual replacement, Textual flags) {
        List<Text> kept = new Regex("replace", regex, flags.toString())
                .fields(s).stream().map(backend::text).toList();
        return Errors.naming("replace", () -> srfi13.join(kept, replacement));
    }

    private MutableText text(String string) {
        return backend.mutable(backend.text(string));
    }

    /** SRFI 13 lets these results share storage with their argument, where {@code set!} would show in both. */
    private MutableText unshared(String procedure, Supplier<MutableText> call) {
        return backend.mutable(Errors.naming(procedure, call));
    }

    private static void checkIndex(String procedure, Textual s, int index) {
        if (index < 0 || index >= s.length()) {
            throw new IndexOutOfBoundsException(
                    procedure + ": the index " + index + " is not within 0 <= index < " + s.length());
        }
    }

    private static int firstChar(String procedure, String role, Textual text) {
        if (text.isEmpty()) {
            throw Errors.illegal(procedure, "the " + role + " is empty, but must have a character");
        }
        return text.ref(0);
    }
}
