package com.example.wrappers;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import io.lacuna.bifurcan.Rope;

/** Bifurcan's {@link Rope}, with its own slices, joins, order and hash. */
public final class BifurcanBackend extends KernelBackend {
    public BifurcanBackend() {
        super("bifurcan-rope", RopeText.class);
    }

    @Override
    public KernelText fromRun(Run run) {
        return new RopeText(Rope.from(run.toString()));
    }

    @Override
    public KernelText slice(Storage source, int start, int end) {
        return source instanceof RopeText own
                ? new RopeText(own.rope.slice(start, end))
                : super.slice(source, start, end);
    }

    @Override
    public KernelText concat(Storage first, Storage second) {
        return new RopeText(ropeOf(first, 0, first.length()).concat(ropeOf(second, 0, second.length())));
    }

    @Override
    public int hash(Storage text, int start, int end) {
        return ropeOf(text, start, end).hashCode();
    }

    private Rope ropeOf(Storage source, int start, int end) {
        return ((RopeText) own(source, start, end)).rope;
    }

    private static final class RopeText extends KernelText {
        private final Rope rope;

        RopeText(Rope rope) {
            super(rope.size());
            this.rope = rope;
        }

        @Override
        public int at(int index) {
            return rope.nth(index);
        }

        @Override
        public int compareTo(Text other) {
            return other instanceof RopeText own ? rope.compareTo(own.rope) : super.compareTo(other);
        }
    }
}
