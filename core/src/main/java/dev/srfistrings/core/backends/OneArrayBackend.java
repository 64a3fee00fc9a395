package dev.srfistrings.core.backends;

import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.flat.FlatText;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A backend that keeps every text in one array. A slice shares that array while it has at least half of it, and is
 * copied below that, so consuming a text by repeated drops copies no more than its length in all.
 */
public abstract class OneArrayBackend extends FlatBackend {
    private final Class<? extends FlatText> flatClass;

    protected OneArrayBackend(String name, Class<? extends FlatText> flatClass) {
        super(name, flatClass);
        this.flatClass = flatClass;
    }

    @Override
    public final boolean owns(Storage storage) {
        return (storage instanceof SharedSlice slice ? slice.whole : storage).getClass() == flatClass;
    }

    @Override
    public final KernelText slice(Storage source, int start, int end) {
        if (source instanceof SharedSlice slice) {
            return slice(slice.whole, slice.start + start, slice.start + end);
        }
        if (end - start < SharedSlice.FEWEST_CHARS || !(source instanceof FlatText whole) || !owns(whole)) {
            return Copies.ofRange(this, source, start, end);
        }
        return SharedSlice.isHalfOrMore(whole, start, end)
                ? new SharedSlice(whole, start, end)
                : copyOfLongRange(whole, start, end);
    }

    /** Copies from one of this backend's own texts. */
    protected KernelText copyOfLongRange(FlatText whole, int start, int end) {
        return Copies.ofRange(this, whole, start, end);
    }

    @Override
    public final Map<Operation, Cost> costs() {
        Map<Operation, Cost> costs = new EnumMap<>(Operation.class);
        Stream.of(
                        Operation.LENGTH,
                        Operation.REF_RANDOM,
                        Operation.REF_MUTABLE,
                        Operation.REF_SEQUENTIAL,
                        Operation.CURSOR_STEP,
                        Operation.GRAPHEME)
                .forEach(operation -> costs.put(operation, Cost.always(Growth.CONSTANT)));
        // A first write, a wider character, a full buffer or a slice that has halved copies everything, but seldom.
        Stream.of(Operation.SET, Operation.APPEND_IN_PLACE, Operation.DROP)
                .forEach(operation -> costs.put(operation, new Cost(Growth.LINEAR, Growth.CONSTANT)));
        // The first use builds an index.
        Stream.of(Operation.LINE, Operation.OFFSET, Operation.CHAR_SEQUENCE)
                .forEach(operation -> costs.put(operation, new Cost(Growth.LINEAR, Growth.LOG)));
        return Map.copyOf(costs);
    }
}
