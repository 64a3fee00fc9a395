package com.example.wrappers;

import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import gnu.lists.IString;
import kawa.lib.strings_ext;

/** Kawa's {@link IString}, with Kawa's own search. */
public final class KawaBackend extends KernelBackend {
    public KawaBackend() {
        super("kawa-istring", KawaText.class);
    }

    @Override
    public KernelText fromRun(Run run) {
        return new KawaText(new IString(run.toString()));
    }

    @Override
    public int indexOf(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        if (!(text instanceof KawaText own)) {
            return super.indexOf(text, start, end, pattern, patternStart, patternEnd);
        }
        IString sought = ((KawaText) own(pattern, patternStart, patternEnd)).string;
        return strings_ext.stringContains(own.string, sought, start, end) instanceof Number at ? at.intValue() : -1;
    }

    private static final class KawaText extends KernelText {
        private final IString string;

        KawaText(IString string) {
            super(string.size());
            this.string = string;
        }

        @Override
        public int at(int index) {
            return string.indexByCodePoints(index);
        }
    }
}
