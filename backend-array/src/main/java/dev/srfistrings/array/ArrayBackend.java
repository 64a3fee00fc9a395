package dev.srfistrings.array;

import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import java.util.Map;

/** Fixed-width characters in one array: the fastest reads and writes, at four bytes a character after one emoji. */
public final class ArrayBackend extends KernelBackend {
    public ArrayBackend() {
        super("array", ArrayText.class);
    }

    @Override
    public KernelText fromRun(Run run) {
        return new ArrayText(run.encoding(), run.bytes(), run.length());
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new GapBuffer(this, text.run(0, text.length()));
    }

    @Override
    public Map<Operation, Cost> costs() {
        Cost constant = Cost.always(Growth.CONSTANT);
        // A first write, a wider character or a full buffer copies everything, but seldom.
        Cost seldomLinear = new Cost(Growth.LINEAR, Growth.CONSTANT);
        return Map.of(
                Operation.LENGTH, constant,
                Operation.REF_RANDOM, constant,
                Operation.REF_SEQUENTIAL, constant,
                Operation.CURSOR_STEP, constant,
                Operation.SET, seldomLinear,
                Operation.APPEND_IN_PLACE, seldomLinear);
    }
}
