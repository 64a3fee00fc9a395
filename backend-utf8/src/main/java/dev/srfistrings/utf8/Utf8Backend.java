package dev.srfistrings.utf8;

import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Map;

/** UTF-8 with an index: the least memory and the fastest input and output, with every read still O(1). */
public final class Utf8Backend extends KernelBackend {
    public Utf8Backend() {
        super("utf8", Utf8Text.class);
    }

    @Override
    public Encoding encodingFor(Run run) {
        return run.isAscii() ? Encoding.ASCII : Encoding.UTF8;
    }

    @Override
    public KernelText fromRun(Run run) {
        return new Utf8Text(run.bytes(), run.length());
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new Utf8Buffer(text.run(0, text.length()));
    }

    @Override
    public KernelText slice(Storage source, int start, int end) {
        return source instanceof Utf8Text text ? text.slice(start, end) : super.slice(source, start, end);
    }

    @Override
    public Map<Operation, Cost> costs() {
        Cost constant = Cost.always(Growth.CONSTANT);
        return Map.of(
                Operation.LENGTH, constant,
                Operation.REF_RANDOM, constant,
                Operation.REF_SEQUENTIAL, constant,
                Operation.CURSOR_STEP, constant,
                Operation.APPEND_IN_PLACE, new Cost(Growth.LINEAR, Growth.CONSTANT));
    }
}
