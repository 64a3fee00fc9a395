package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.meta.Procedure;
import dev.srfistrings.inventory.Entry;
import dev.srfistrings.inventory.Library;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A set of bindings in which checks are evaluated. What several editions share is written once under a common name,
 * such as {@code string-pad} or {@code substring}, and {@link #spell} gives each edition's own.
 */
public enum Edition {
    SRFI_13(
            Library.SRFI_13,
            Map.of(
                    "substring",
                    "substring/shared",
                    "string-replicate",
                    "xsubstring",
                    "string-remove",
                    "string-delete")),
    SRFI_130(
            Library.SRFI_130,
            Map.of(
                    "substring", "substring/cursors",
                    "string->list", "string->list/cursors",
                    "string->vector", "string->vector/cursors")),
    SRFI_135(
            Library.SRFI_135,
            Map.of("substring", "subtextual", "string-replicate", "textual-replicate", "istring?", "text?")),
    SRFI_140(Library.SRFI_140, Map.of("string-replicate", "xsubstring")),
    SRFI_140_MSTRINGS(Library.SRFI_140_MSTRINGS, Map.of("string-replicate", "xsubstring")),
    CHIBI(Library.CHIBI, Map.of()),
    GAUCHE(Library.GAUCHE, Map.of()),
    VAQUERO(Library.VAQUERO, Map.of());

    @SuppressWarnings("ImmutableEnumChecker") // A library is immutable.
    private final Library library;

    @SuppressWarnings("ImmutableEnumChecker") // Made by Map.copyOf.
    private final Map<String, String> spellings;

    Edition(Library library, Map<String, String> synonyms) {
        this.library = library;
        Map<String, String> all = new HashMap<>(synonyms);
        for (Entry entry : library.entries()) {
            entry.overloads().stream()
                    .map(method -> method.getAnnotation(Procedure.class))
                    .filter(Objects::nonNull)
                    .filter(annotation -> !annotation.value().equals(entry.name()))
                    .forEach(annotation -> all.put(annotation.value(), entry.name()));
        }
        this.spellings = Map.copyOf(all);
    }

    public Library library() {
        return library;
    }

    /** Returns each common name that this edition spells otherwise, with its spelling. */
    public Map<String, String> spellings() {
        return spellings;
    }

    public String spell(String commonName) {
        return spellings.getOrDefault(commonName, commonName);
    }

    /** Whether there is an immutable type, in which case a callback may also return a string for a character. */
    public boolean hasTexts() {
        return this == SRFI_135 || isSrfi140();
    }

    /** Whether a criterion may be a character or a char-set, as well as a predicate. */
    public boolean takesCharSets() {
        return this == SRFI_13 || this == CHIBI;
    }

    /** Whether the spec names calls that are an error. */
    public boolean namesErrors() {
        return this != CHIBI && this != VAQUERO;
    }

    /** Whether literals are istrings, and mutable strings can change their length. */
    public boolean isSrfi140() {
        return this == SRFI_140 || this == SRFI_140_MSTRINGS;
    }
}
