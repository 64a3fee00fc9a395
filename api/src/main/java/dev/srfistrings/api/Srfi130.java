package dev.srfistrings.api;

import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.sections.CharUnfolding;
import dev.srfistrings.api.sections.CursorAffixes;
import dev.srfistrings.api.sections.CursorPredicates;
import dev.srfistrings.api.sections.CursorRearranging;
import dev.srfistrings.api.sections.CursorSearching;
import dev.srfistrings.api.sections.CursorSelection;
import dev.srfistrings.api.sections.CursorTraversal;
import dev.srfistrings.api.sections.Cursors;
import dev.srfistrings.api.sections.Tabulation;

/**
 * <a href="https://srfi.schemers.org/srfi-130/srfi-130.html">SRFI 130</a>, Cursor-based String Library. Results are
 * mutable strings. The two bounds of a range are both {@link Cursor}s or both indexes.
 */
public interface Srfi130
        extends Cursors,
                CursorPredicates,
                Tabulation<MutableText>,
                CharUnfolding,
                CursorSelection,
                CursorAffixes,
                CursorSearching,
                CursorTraversal,
                CursorRearranging {}
