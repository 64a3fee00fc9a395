package dev.srfistrings.inventory;

/**
 * Translates between one Scheme's values and their neutral forms, which are {@link Boolean}, {@link Number},
 * {@code Textual}, {@code CharSet}, {@code byte[]}, {@link java.util.List}, {@link java.io.Reader},
 * {@link java.io.StringWriter} and the types in {@link Datum}.
 *
 * <p>Translation is shallow: the items of a list, a vector or multiple values, and the arguments and result of a
 * procedure, are always the host's own values.
 */
public interface Host {
    /** The host whose values are the neutral forms themselves. */
    Host NEUTRAL = new Host() {
        @Override
        public Object toNeutral(Object value) {
            return value;
        }

        @Override
        public Object fromNeutral(Object neutral) {
            return neutral;
        }
    };

    /** Returns the neutral form of one of the host's values, or the value itself if it has none. */
    Object toNeutral(Object value);

    /** Returns the host's value for a neutral form. */
    Object fromNeutral(Object neutral);
}
