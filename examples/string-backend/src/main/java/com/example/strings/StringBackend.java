package com.example.strings;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;

/** All four SRFIs over {@link String}. It declares no costs, so each counts as linear. */
public final class StringBackend extends KernelBackend {
    public StringBackend() {
        super("string", StringText.class);
    }

    @Override
    public KernelText fromRun(Run run) {
        return new StringText(run.toString());
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new StringEdits(text);
    }
}
