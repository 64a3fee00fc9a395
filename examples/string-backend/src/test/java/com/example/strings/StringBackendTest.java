package com.example.strings;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.BackendTck;

class StringBackendTest extends BackendTck {
    @Override
    protected Backend backend() {
        return new StringBackend();
    }
}
