package dev.srfistrings.array;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.BackendTck;
import dev.srfistrings.conformance.Tck;

class ArrayTckTest extends BackendTck {
    @Override
    protected Backend backend() {
        return new ArrayBackend();
    }

    @Override
    protected Tck tck() {
        return super.tck().withStrict(true);
    }
}
