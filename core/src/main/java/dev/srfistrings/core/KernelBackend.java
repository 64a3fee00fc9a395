package dev.srfistrings.core;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.CopyOnWriteText;
import dev.srfistrings.core.algorithms.RunList;
import dev.srfistrings.core.library.Libraries;
import java.util.List;

/**
 * A backend that gets all four SRFIs from a small kernel. A subclass supplies {@link #fromRun} and {@link #edit}; the
 * other kernel methods copy, and are there to be overridden by a backend that can share. A {@link Storage} argument
 * may belong to any backend, and may be mutable unless it is one of this backend's own texts.
 */
public abstract class KernelBackend implements Backend {
    private final String name;
    private final Class<? extends KernelText> textClass;
    private final Libraries libraries = new Libraries(this);

    /** Starts a backend whose texts are all of exactly {@code textClass}. */
    protected KernelBackend(String name, Class<? extends KernelText> textClass) {
        this.name = name;
        this.textClass = textClass;
    }

    /**
     * Makes a new text. The run is in the encoding that {@link #encodingFor} chose, and fills an array that nothing
     * else refers to, so the text may keep it.
     */
    public abstract KernelText fromRun(Run run);

    /** Returns a buffer that starts with the characters of one of this backend's texts, and never changes it. */
    public abstract EditBuffer edit(KernelText text);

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
    public final Srfi13 srfi13() {
        return libraries.srfi13();
    }

    @Override
    public final Srfi130 srfi130() {
        return libraries.srfi130();
    }

    @Override
    public final Srfi135 srfi135() {
        return libraries.srfi135();
    }

    @Override
    public final Srfi140 srfi140() {
        return libraries.srfi140();
    }

    @Override
    public String toString() {
        return name;
    }
}
