import org.jspecify.annotations.NullMarked;

/** The interfaces of SRFI 13, 130, 135 and 140, their value types, and the door for backends. */
@NullMarked
module dev.srfistrings.api {
    requires static org.jspecify;

    exports dev.srfistrings.api;
    exports dev.srfistrings.api.meta;
    exports dev.srfistrings.api.partial;
    exports dev.srfistrings.api.sections;

    uses dev.srfistrings.api.Backend;
}
