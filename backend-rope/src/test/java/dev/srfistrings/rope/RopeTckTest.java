package dev.srfistrings.rope;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.BackendTck;
import dev.srfistrings.conformance.Tck;

class RopeTckTest extends BackendTck {
    @Override
    protected Backend backend() {
        return new RopeBackend();
    }

    @Override
    protected Tck tck() {
        return super.tck().withStrict(true);
    }
}
