package dev.srfistrings.costs.known;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** A backend that can only read, is named after its class, and claims O(1). */
public abstract class KnownBackend implements Backend {
    abstract IntUnaryOperator reader(int[] chars);

    @Override
    public String name() {
        return getClass().getSimpleName();
    }

    @Override
    public Text text(String string) {
        int[] chars = string.codePoints().toArray();
        return new KnownText(chars.length, reader(chars));
    }

    @Override
    public MutableText mutable(Textual content) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Map<Operation, Cost> costs() {
        return Map.of(Operation.REF_RANDOM, Cost.always(Growth.CONSTANT));
    }
}
