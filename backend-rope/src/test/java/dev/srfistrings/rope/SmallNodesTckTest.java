package dev.srfistrings.rope;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.BackendTck;
import dev.srfistrings.conformance.Tck;
import org.junit.jupiter.api.Tag;

/** Tiny nodes give even short strings deep trees. */
@Tag("slow")
class SmallNodesTckTest extends BackendTck {
    @Override
    protected Backend backend() {
        return new RopeBackend(new Trees(8, 4));
    }

    @Override
    protected Tck tck() {
        return super.tck().withStrict(true);
    }
}
