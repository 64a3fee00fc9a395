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
import dev.srfistrings.core.algorithms.Checks;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.CopyOnWriteText;
import dev.srfistrings.core.algorithms.Decoding;
import dev.srfistrings.core.algorithms.FullCase;
import dev.srfistrings.core.algorithms.PlainBuffer;
import dev.srfistrings.core.algorithms.RunList;
import dev.srfistrings.core.algorithms.Scans;
import dev.srfistrings.core.algorithms.Search;
import dev.srfistrings.core.library.Libraries;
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
    private final Libraries libraries;

    /** Starts a backend whose texts are all of exactly {@code textClass}. */
    protected KernelBackend(String name, Class<? extends KernelText> textClass) {
        this.name = name;
        this.textClass = textClass;
        this.libraries = new Libraries(this, textClass);
    }

    /**
     * Makes a new text. The run is in the encoding that {@link #encodingFor} chose, and fills an array that nothing
     * else refers to, so the text may keep it.
     */
    public abstract KernelText fromRun(Run run);

    /**
     * Returns a buffer that starts with the characters of one of this backend's texts, and never changes it. This
     * version copies them into an array of its own.
     */
    public EditBuffer edit(KernelText text) {
        return new PlainBuffer(this, text);
    }

    /** Returns the encoding in which {@link #fromRun} wants these characters. Among several runs the widest wins. */
    public Encoding encodingFor(Run run) {
        return run.narrowest();
    }

    /** Returns a range as a text. If it shares storage, it may keep only a small multiple of its size alive. */
    public KernelText slice(Storage source, int start, int end) {
        return Copies.ofRange(this, source, start, end);
    }

    /** Returns the characters of {@code first} followed by those of {@code second}. */
    public KernelText concat(Storage first, Storage second) {
        return Copies.ofPair(this, first, second);
    }

    /** Returns the characters of all the parts, in order. */
    public KernelText concat(List<Storage> parts) {
        RunList runs = new RunList();
        parts.forEach(runs::add);
        return runs.toText(this);
    }

    /** Returns {@code base} with a range of {@code source} in place of its own range. */
    public KernelText splice(Storage base, int start, int end, Storage source, int sourceStart, int sourceEnd) {
        return new RunList()
                .add(base, 0, start)
                .add(source, sourceStart, sourceEnd)
                .add(base, end, base.length())
                .toText(this);
    }

    /** Returns where the first match within the range starts, or -1. An empty pattern matches at {@code start}. */
    public int indexOf(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        return Search.first(text, start, end, pattern, patternStart, patternEnd);
    }

    /** Returns where the last match within the range starts, or -1. An empty pattern matches at {@code end}. */
    public int lastIndexOf(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        return new Search(pattern, patternStart, patternEnd).last(text, start, end);
    }

    /** Returns any number that depends on the range's characters alone, for SRFI 13's {@code string-hash}. */
    public int hash(Storage text, int start, int end) {
        return Scans.hash(text, start, end);
    }

    /** Returns Unicode's full upper case. SRFI 13 maps one character at a time, and so uses none of these four. */
    public KernelText upcase(Storage text) {
        return FullCase.UPPER.apply(this, "string-upcase", text);
    }

    /** Returns Unicode's full lower case. */
    public KernelText downcase(Storage text) {
        return FullCase.LOWER.apply(this, "string-downcase", text);
    }

    /** Returns Unicode's full folding, by which SRFI 135 and 140 also compare without case. */
    public KernelText foldcase(Storage text) {
        return FullCase.FOLD.apply(this, "string-foldcase", text);
    }

    /** Returns each word in title case, by Unicode's rules. */
    public KernelText titlecase(Storage text) {
        return FullCase.TITLE.apply(this, "string-titlecase", text);
    }

    /** Returns the range as UTF-8, in a new array. */
    public byte[] toUtf8(Storage text, int start, int end) {
        Run first = text.run(start, end);
        Run encoded = first.length() == end - start
                ? first.copyAs(Encoding.UTF8)
                : new RunList().add(text, start, end).join(Encoding.UTF8);
        return encoded.bytes();
    }

    /** Returns the range as UTF-16 with no byte-order mark, in a new array. */
    public byte[] toUtf16(Storage text, int start, int end, ByteOrder order) {
        return text.substring(start, end).getBytes(Decoding.utf16In(order));
    }

    /**
     * Decodes UTF-8 into a text that does not keep the array.
     *
     * @throws MalformedTextException if the bytes are malformed
     */
    public KernelText fromUtf8(byte[] bytes, int start, int end) {
        return Copies.ofRun(this, Decoding.utf8(Checks.JAVA, "utf8->string", bytes, start, end));
    }

    /**
     * Decodes UTF-16, in which U+FEFF is a character like any other, into a text that does not keep the array.
     *
     * @throws MalformedTextException if the bytes are malformed
     */
    public KernelText fromUtf16(byte[] bytes, int start, int end, ByteOrder order) {
        return Copies.ofRun(
                this, Decoding.utf16(Checks.JAVA, "utf16->string", Decoding.utf16In(order), bytes, start, end));
    }

    /** Returns a range as one of this backend's texts: the argument itself if it is one and whole, or else a slice. */
    public KernelText own(Storage source, int start, int end) {
        return Copies.sharedRange(this, source, start, end);
    }

    /** Returns whether {@code storage} is one of this backend's texts. */
    public final boolean owns(Storage storage) {
        return storage.getClass() == textClass;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Text text(String string) {
        return Copies.ofRun(this, Run.of(string));
    }

    @Override
    public final MutableText mutable(Textual content) {
        return new CopyOnWriteText(this, Copies.shared(this, content, 0, content.length()));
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
