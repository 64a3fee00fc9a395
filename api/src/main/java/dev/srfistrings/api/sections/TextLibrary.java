package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;

/** All that SRFI 135 and SRFI 140 share, under different Scheme names. */
public interface TextLibrary<R extends Textual>
        extends Predicates,
                TextConstructors<R>,
                Codecs<R>,
                Selection<R>,
                TextComparison,
                Affixes,
                TextSearching,
                TextCase<R>,
                Concatenation<R>,
                TextMapping<R> {}
