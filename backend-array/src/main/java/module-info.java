import org.jspecify.annotations.NullMarked;

/** The backend {@code array}. Get it with {@code Backend.named("array")}. */
@NullMarked
module dev.srfistrings.array {
    requires transitive dev.srfistrings.api;
    requires transitive dev.srfistrings.core;
    requires static org.jspecify;

    provides dev.srfistrings.api.Backend with
            dev.srfistrings.array.ArrayBackend;
}
