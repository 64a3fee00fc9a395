/**
 * Libraries in which you write only some procedures. Extend one, and override each overload that is abstract in the
 * interface: mostly just the longest, which the others call. The other procedures come from the library that the constructor is given. Without one they throw
 * {@link java.lang.UnsupportedOperationException}, and the kit reports them as unsupported.
 *
 * <pre>{@code
 * private final Srfi135 srfi135 = new PartialSrfi135(super.srfi135()) {
 *     public Text upcase(Textual s) {
 *         return text(s.toString().toUpperCase(Locale.ROOT));
 *     }
 * };
 * }</pre>
 *
 * <p>An override gets its arguments unchecked, and they may belong to any backend.
 */
@NullMarked
package dev.srfistrings.api.partial;

import org.jspecify.annotations.NullMarked;
