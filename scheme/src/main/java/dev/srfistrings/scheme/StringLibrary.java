package dev.srfistrings.scheme;

import dev.srfistrings.inventory.Library;
import dev.srfistrings.scheme.internal.syntax.Forms;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A string library that a program can import, or be given without asking. */
public final class StringLibrary {
    private static final List<StringLibrary> SELECTABLE = List.of(
            new StringLibrary(Library.SRFI_13, StringKind.MUTABLE, "(srfi 13)", "(srfi 13 strings)"),
            new StringLibrary(Library.SRFI_130, StringKind.MUTABLE, "(srfi 130)"),
            new StringLibrary(Library.SRFI_135, StringKind.MUTABLE, "(srfi 135)", "(srfi 135 texts)"),
            new StringLibrary(Library.SRFI_140, StringKind.ISTRINGS, "(srfi 140)", "(srfi 140 istrings)"),
            new StringLibrary(Library.CHIBI, StringKind.MUTABLE, "(chibi string)"),
            new StringLibrary(Library.GAUCHE, StringKind.MUTABLE, "(gauche string)"),
            new StringLibrary(Library.VAQUERO, StringKind.MUTABLE, "(vaquero text)"));

    private static final StringLibrary MSTRINGS =
            new StringLibrary(Library.SRFI_140_MSTRINGS, StringKind.MSTRINGS, "(srfi 140 mstrings)");

    private final Library procedures;
    private final StringKind kind;
    private final List<String> importNames;

    private StringLibrary(Library procedures, StringKind kind, String... importNames) {
        this.procedures = procedures;
        this.kind = kind;
        this.importNames = List.of(importNames);
    }

    /** Returns the libraries that have a name on the command line. */
    public static List<StringLibrary> all() {
        return SELECTABLE;
    }

    static Optional<StringLibrary> imported(String importName) {
        return Stream.concat(SELECTABLE.stream(), Stream.of(MSTRINGS))
                .filter(library -> library.importNames.contains(importName))
                .findFirst();
    }

    /**
     * Returns what stands for this library in a program that imports no string library. R7RS lets a program change the
     * results of {@code (scheme base)}, so one that imports that and changes strings gets mstrings in place of
     * istrings, unless it asks which it has.
     */
    StringLibrary suitedTo(List<Pair> program) {
        Set<String> mentioned = new HashSet<>();
        Forms.walk(
                program,
                form -> Forms.items(form).forEach(item -> {
                    if (item instanceof Symbol || Forms.keyword(form).equals("import")) {
                        mentioned.add(Printer.display(item));
                    }
                }));
        boolean needsMutableResults = mentioned.contains("(scheme base)")
                && !Collections.disjoint(mentioned, List.of("string-set!", "string-fill!", "string-copy!"))
                && !mentioned.contains("istring?");
        return kind == StringKind.ISTRINGS && needsMutableResults ? MSTRINGS : this;
    }

    /** Returns the name on the command line. */
    public String name() {
        return procedures.name();
    }

    Library procedures() {
        return procedures;
    }

    StringKind kind() {
        return kind;
    }

    String importName() {
        return importNames.get(0);
    }

    @Override
    public String toString() {
        return importName();
    }
}
