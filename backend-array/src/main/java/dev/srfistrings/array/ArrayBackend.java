package dev.srfistrings.array;

import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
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

    // The shared code does the same through runs, which the JIT removes only while it sees few kinds of storage.
    @Override
    public KernelText slice(Storage source, int start, int end) {
        return source instanceof ArrayText text && text.isAscii()
                ? text.asciiSlice(start, end)
                : super.slice(source, start, end);
    }

    @Override
    public KernelText concat(Storage first, Storage second) {
        return first instanceof ArrayText left && second instanceof ArrayText right && left.isAsWideAs(right)
                ? left.followedBy(right)
                : super.concat(first, second);
    }

    @Override
    public Map<Operation, Cost> costs() {
        Cost constant = Cost.always(Growth.CONSTANT);
        // A first write, a wider character or a full buffer copies everything, but seldom.
        Cost seldomLinear = new Cost(Growth.LINEAR, Growth.CONSTANT);
        return Map.of(
                Operation.LENGTH,
                constant,
                Operation.REF_RANDOM,
                constant,
                Operation.REF_MUTABLE,
                constant,
                Operation.REF_SEQUENTIAL,
                constant,
                Operation.CURSOR_STEP,
                constant,
                Operation.SET,
                seldomLinear,
                Operation.APPEND_IN_PLACE,
                seldomLinear);
    }
}
