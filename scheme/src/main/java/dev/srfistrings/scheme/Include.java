package dev.srfistrings.scheme;

import dev.srfistrings.api.Textual;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import gnu.expr.Expression;
import gnu.expr.ScopeExp;
import gnu.lists.LList;
import gnu.lists.Pair;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import kawa.lang.Syntax;
import kawa.lang.Translator;

/** R7RS's {@code include} and {@code include-ci}. A name is relative to the file in which it stands. */
final class Include extends Syntax {
    private static final int MAX_DEPTH = 100;

    private final boolean foldsCase;
    private int depth;

    Include(boolean foldsCase) {
        super(foldsCase ? "include-ci" : "include");
        this.foldsCase = foldsCase;
    }

    @Override
    public void scanForm(Pair form, ScopeExp scope, Translator translator) {
        expand(form, translator, forms -> translator.scanBody(forms, scope, false));
    }

    @Override
    public Expression rewriteForm(Pair form, Translator translator) {
        return expand(form, translator, translator::rewrite_body);
    }

    private <T> T expand(Pair form, Translator translator, Function<LList, T> expander) {
        depth++;
        try {
            return expander.apply(read(form, translator));
        } finally {
            depth--;
        }
    }

    private LList read(Pair form, Translator translator) {
        TopLevel topLevel = FormCompiler.topLevelOf(translator);
        String including = topLevel.context()
                .sources()
                .placeOf(translator)
                .map(Place::file)
                .orElse("");
        List<Pair> forms = new ArrayList<>();
        try {
            for (Object name : Forms.items(Translator.stripSyntax(form.getCdr()))) {
                if (!(name instanceof Textual)) {
                    throw new InputException("expected a file name, but found " + Printer.write(name));
                }
                Path path = Path.of(including).resolveSibling(name.toString());
                if (depth > MAX_DEPTH) {
                    throw new InputException(path, "includes itself");
                }
                String source = (foldsCase ? "#!fold-case " : "")
                        + TextFile.readDocument(path).content();
                forms.addAll(topLevel.context().reader().readAll(path.toString(), source));
            }
        } catch (InputException | InvalidPathException unreadable) {
            translator.error('e', getName() + ": " + unreadable.getMessage());
        }
        topLevel.expect(forms);
        return LList.makeList(forms);
    }
}
