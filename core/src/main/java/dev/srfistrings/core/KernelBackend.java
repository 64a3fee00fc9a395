package dev.srfistrings.core;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.building.FlatJoins;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.casing.FullCase;
import dev.srfistrings.core.casing.TitleCase;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.codecs.JavaStrings;
import dev.srfistrings.core.codecs.Utf16Codec;
import dev.srfistrings.core.codecs.Utf8Codec;
import dev.srfistrings.core.editing.GapBuffer;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.library.Libraries;
import dev.srfistrings.core.reading.Scans;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.runs.RunList;
import dev.srfistrings.core.search.Phrases;
import dev.srfistrings.core.unicode.FullMapping;
import java.nio.ByteOrder;
import java.util.List;

/**
 * A backend that gets all four SRFIs from a small kernel. A subclass supplies {@link #fromRun}; the other kernel
 * methods copy, and are there to be overridden by a backend that can share. A {@link Storage} argument may belong to any
 * backend, and may be mutable unless it is one of this backend's own texts. Ranges have been checked.
 *
 * <p>To put your own code behind the procedures, override an operation from {@link #indexOf} on, which then serves every
 * library that has it. The order of whole texts is {@link KernelText#compareTo}. For any other procedure, override its
 * library's accessor and return a {@linkplain dev.srfistrings.api.partial partial library} over the inherited one.
 */
public abstract class KernelBackend implements Backend {
    private final String name;
    private final Class<? extends KernelText> textClass;
    private final Maker maker;
    private final Libraries libraries;

    /** Starts a backend whose texts are all of exactly {@code textClass}, unless it overrides {@link #owns}. */
    protected KernelBackend(String name, Class<? extends KernelText> textClass) {
        this.name = name;
        this.textClass = textClass;
        this.maker = this instanceof Maker own ? own : new KernelMaker(this);
        this.libraries = new Libraries(this, maker, textClass);
    }

    /**
     * Makes a new text. The run is in the encoding that {@link #encodingFor} chose, and fills an array that nothing
     * else refers to, so the text may keep it.
     */
    public abstract KernelText fromRun(Run run);

    /**
     * Returns a buffer that starts with the characters of one of this backend's texts, and never changes it. This
     * version copies them into a gap buffer of 1, 2 or 4 bytes a character.
     */
    public EditBuffer edit(KernelText text) {
        return new GapBuffer(maker, text);
    }

    /** Returns the encoding in which {@link #fromRun} wants these characters. Among several runs the widest wins. */
    public Encoding encodingFor(Run run) {
        return run.narrowest();
    }

    /** Returns a range as a text. If it shares storage, it may keep only a small multiple of its size alive. */
    public KernelText slice(Storage source, int start, int end) {
        return Copies.ofRange(maker, source, start, end);
    }

    /** Returns the characters of {@code first} followed by those of {@code second}. */
    public KernelText concat(Storage first, Storage second) {
        return first instanceof FlatText left && second instanceof FlatText right && maker.makesFlatTexts()
                ? FlatJoins.of(maker, left, right)
                : Copies.ofRuns(maker, new RunList().add(first).add(second));
    }

    /** Returns the characters of all the parts, in order. */
    public KernelText concat(List<Storage> parts) {
        RunList runs = new RunList();
        parts.forEach(runs::add);
        return Copies.ofRuns(maker, runs);
    }

    /** Returns {@code base} with a range of {@code source} in place of its own range. */
    public KernelText splice(Storage base, int start, int end, Storage source, int sourceStart, int sourceEnd) {
        return Copies.spliced(maker, base, start, end, source, sourceStart, sourceEnd);
    }

    /** Returns where the first match within the range starts, or -1. An empty pattern matches at {@code start}. */
    public int indexOf(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        return Phrases.first(text, start, end, pattern, patternStart, patternEnd);
    }

    /** Returns where the last match within the range starts, or -1. An empty pattern matches at {@code end}. */
    public int lastIndexOf(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        return Phrases.last(text, start, end, pattern, patternStart, patternEnd);
    }

    /** Returns any number that depends on the range's characters alone, for SRFI 13's {@code string-hash}. */
    public int hash(Storage text, int start, int end) {
        return Scans.hash(text, start, end);
    }

    /** Returns Unicode's full upper case. SRFI 13 maps one character at a time, and so uses none of these four. */
    public KernelText upcase(Storage text) {
        return converted(FullMapping.UPPER, "string-upcase", text);
    }

    /** Returns Unicode's full lower case. */
    public KernelText downcase(Storage text) {
        return converted(FullMapping.LOWER, "string-downcase", text);
    }

    /** Returns Unicode's full folding, by which SRFI 135 and 140 also compare without case. */
    public KernelText foldcase(Storage text) {
        return converted(FullMapping.FOLD, "string-foldcase", text);
    }

    private KernelText converted(FullMapping mapping, String procedure, Storage text) {
        KernelText converted = FullCase.convert(maker, mapping, procedure, text);
        return converted != text || owns(text) ? converted : slice(text, 0, text.length());
    }

    /** Returns each word in title case, by Unicode's rules. */
    public KernelText titlecase(Storage text) {
        return TitleCase.convert(maker, text);
    }

    /** Returns the range as UTF-8, in a new array. */
    public byte[] toUtf8(Storage text, int start, int end) {
        return Utf8Codec.encode(text, start, end);
    }

    /** Returns the range as UTF-16 with no byte-order mark, in a new array. */
    public byte[] toUtf16(Storage text, int start, int end, ByteOrder order) {
        return Utf16Codec.encode(text, start, end, order);
    }

    /**
     * Decodes UTF-8 into a text that does not keep the array.
     *
     * @throws MalformedTextException if the bytes are malformed
     */
    public KernelText fromUtf8(byte[] bytes, int start, int end) {
        return Utf8Codec.decode(maker, bytes, start, end);
    }

    /**
     * Decodes UTF-16, in which U+FEFF is a character like any other, into a text that does not keep the array.
     *
     * @throws MalformedTextException if the bytes are malformed
     */
    public KernelText fromUtf16(byte[] bytes, int start, int end, ByteOrder order) {
        return Utf16Codec.decode(maker, bytes, start, end, order);
    }

    /** Returns a range as one of this backend's texts: the argument itself if it is one and whole, or else a slice. */
    public KernelText own(Storage source, int start, int end) {
        return end - start == source.length() && owns(source) ? (KernelText) source : slice(source, start, end);
    }

    /** Returns whether {@code storage} is one of this backend's texts. */
    public boolean owns(Storage storage) {
        return storage.getClass() == textClass;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Text text(String string) {
        return JavaStrings.toText(maker, "text", string);
    }

    @Override
    public Text textOfUtf8(byte[] utf8, int start, int end) {
        Checks.JAVA.range("textOfUtf8", start, end, utf8.length);
        try {
            return fromUtf8(utf8, start, end);
        } catch (MalformedTextException refused) {
            throw new MalformedTextException(
                    "textOfUtf8: malformed UTF-8 at byte " + refused.offset(), refused.offset());
        }
    }

    @Override
    public Text line(Textual s, int line) {
        return own(Storages.of(s), s.lineStart(line), s.lineEnd(line));
    }

    @Override
    public final MutableText mutable(Textual content) {
        return libraries.mutable(content);
    }

    @Override
    public Srfi13 srfi13() {
        return libraries.srfi13();
    }

    @Override
    public Srfi130 srfi130() {
        return libraries.srfi130();
    }

    @Override
    public Srfi135 srfi135() {
        return libraries.srfi135();
    }

    @Override
    public Srfi140 srfi140() {
        return libraries.srfi140();
    }

    @Override
    public String toString() {
        return name;
    }
}
