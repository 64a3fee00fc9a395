import org.jspecify.annotations.NullMarked;

/** The backend {@code utf8}. Get it with {@code Backend.named("utf8")}. */
@NullMarked
@SuppressWarnings("module") // The 8 is no version number.
module dev.srfistrings.utf8 {
    requires transitive dev.srfistrings.api;
    requires transitive dev.srfistrings.core;
    requires static org.jspecify;

    provides dev.srfistrings.api.Backend with
            dev.srfistrings.utf8.Utf8Backend;
}
