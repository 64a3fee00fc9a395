package dev.srfistrings.api;

import dev.srfistrings.api.sections.Srfi140Library;

/**
 * <a href="https://srfi.schemers.org/srfi-140/srfi-140.html">SRFI 140</a>, Immutable Strings. An istring is a
 * {@link Text}, and an mstring a {@link MutableText}.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * MutableText list = backend.srfi140().makeString();
 * backend.srfi140().appendInPlace(list, backend.text("ab"), Piece.of(0x1F600));
 * System.out.println(list); // ab😀
 * }</pre>
 */
public interface Srfi140 extends Srfi140Library<Text> {
    /**
     * Returns this library with the bindings of {@code (srfi 140 mstrings)}, whose results are mutable. Cost: O(1).
     *
     * @throws UnsupportedOperationException if the backend leaves out this optional part
     */
    default Srfi140Library<MutableText> mstrings() {
        throw new UnsupportedOperationException("the backend does not supply (srfi 140 mstrings)");
    }
}
