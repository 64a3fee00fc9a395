import org.jspecify.annotations.NullMarked;

/** The backend {@code rope}. Get it with {@code Backend.named("rope")}. */
@NullMarked
module dev.srfistrings.rope {
    requires transitive dev.srfistrings.api;
    requires transitive dev.srfistrings.core;
    requires static org.jspecify;

    provides dev.srfistrings.api.Backend with
            dev.srfistrings.rope.RopeBackend;
}
