package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Library;

/** What literals and the results of R7RS's procedures are. Of those that a program's imports ask for, the last wins. */
enum StringKind {
    /** As in R7RS: every string is mutable, and a text is no string. */
    MUTABLE,
    /** Literals are istrings, and results are mutable. */
    MSTRINGS,
    /** Literals and results are istrings. */
    ISTRINGS;

    Textual literal(Backend backend, String characters) {
        Text text = backend.text(characters);
        return this == MUTABLE ? backend.mutable(text) : text;
    }

    /** Returns the library that supplies R7RS's string procedures. */
    Library standardProcedures() {
        return this == ISTRINGS ? Library.SRFI_140 : Library.SRFI_140_MSTRINGS;
    }
}
