import org.jspecify.annotations.NullMarked;

/** The string libraries of chibi, Gauche and Vaquero, over any backend. */
@NullMarked
module dev.srfistrings.dialects {
    requires static org.jspecify;
    requires transitive dev.srfistrings.api;
    requires org.apache.commons.text;

    exports dev.srfistrings.dialects;
}
