package dev.srfistrings.core.library;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextLibrary;
import java.util.List;

interface CoreTextLibrary<R extends Textual>
        extends TextLibrary<R>,
                CorePredicates<R>,
                CoreTextConstructors<R>,
                CoreCodecs<R>,
                CoreSelection<R>,
                CoreTextComparison<R>,
                CoreAffixes<R>,
                CoreTextSearching<R>,
                CoreTextCase<R>,
                CoreConcatenation<R>,
                CoreTextMapping<R>,
                CoreShorthands<R> {
    @Override
    default List<Text> split(Textual s, String delimiter) {
        return split(s, backend().text(delimiter));
    }
}
