package dev.srfistrings.core.backends;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Words;

/** A backend whose short texts, at least, are flat. */
public abstract class FlatBackend extends KernelBackend implements Maker {
    protected FlatBackend(String name, Class<? extends KernelText> textClass) {
        super(name, textClass);
    }

    @Override
    public final boolean makesFlatTexts() {
        return true;
    }

    @Override
    public final Encoding encodingFor(Run run) {
        return encodingFor(run.encoding(), run.bytes(), run.fromByte(), run.toByte(), run.length());
    }

    @Override
    public final KernelText fromRun(Run run) {
        return adopt(run.encoding(), Words.padded(run.bytes()), run.toByte(), run.length());
    }
}
