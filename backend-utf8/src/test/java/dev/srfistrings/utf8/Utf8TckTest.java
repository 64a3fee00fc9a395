package dev.srfistrings.utf8;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.BackendTck;
import dev.srfistrings.conformance.Tck;

class Utf8TckTest extends BackendTck {
    @Override
    protected Backend backend() {
        return new Utf8Backend();
    }

    @Override
    protected Tck tck() {
        return super.tck().withStrict(true);
    }
}
