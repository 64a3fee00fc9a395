package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.syntax.Forms;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.Syntax;
import dev.srfistrings.scheme.internal.syntax.TopLevel;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** R7RS's {@code define-library}. Its body runs at once. */
final class DefineLibrary implements Syntax.Declaration {
    private final Context context;
    private final Libraries libraries;
    private final Function<String, @Nullable Object> visible;
    private final Include declarations;

    /** A library sees what is {@code visible} without an import. */
    DefineLibrary(Context context, Libraries libraries, Function<String, @Nullable Object> visible) {
        this.context = context;
        this.libraries = libraries;
        this.visible = visible;
        this.declarations = new Include(context, false);
    }

    private record Parts(TopLevel topLevel, List<Object> exports, List<Object> body) {}

    @Override
    public void declare(List<Object> operands, TopLevel program, int line) {
        if (operands.isEmpty() || Forms.items(operands.get(0)).isEmpty()) {
            throw new Malformed("define-library: expected a library name");
        }
        libraries.define(Printer.write(Forms.plain(operands.get(0))), run(operands.subList(1, operands.size()), line));
    }

    /** Returns the exports. */
    Map<String, Object> run(List<Object> clauses, int line) {
        Parts library = new Parts(new TopLevel(visible), new ArrayList<>(), new ArrayList<>());
        clauses.forEach(clause -> sort(Forms.plain(clause), library, Forms.lineOf(clause, line)));
        library.body().forEach(form -> Evaluation.run(context, form, library.topLevel()));
        Map<String, Object> exported = new HashMap<>();
        for (Object export : library.exports()) {
            List<Object> names = Forms.keyword(export).equals("rename")
                    ? Forms.items(((Pair) export).getCdr())
                    : List.of(export, export);
            if (names.size() != 2 || !names.stream().allMatch(Symbol.class::isInstance)) {
                throw new Malformed("define-library: cannot export", export);
            }
            Object binding = library.topLevel().find(names.get(0).toString());
            if (binding == null) {
                throw new Malformed("define-library: " + names.get(0) + " is exported but not defined");
            }
            exported.put(names.get(1).toString(), binding);
        }
        return exported;
    }

    private void sort(Object clause, Parts library, int line) {
        List<Object> operands = Forms.items(clause).stream().skip(1).toList();
        try {
            switch (Forms.keyword(clause)) {
                case "export" -> library.exports().addAll(operands);
                case "import" -> new Imports(libraries).declare(operands, library.topLevel(), line);
                case "begin" -> library.body().addAll(operands);
                case "include", "include-ci" ->
                    library.body()
                            .addAll(new Include(context, Forms.keyword(clause).endsWith("-ci")).read(operands, line));
                case "include-library-declarations" ->
                    declarations
                            .read(operands, line)
                            .forEach(form -> sort(Forms.items(form).get(1), library, Forms.lineOf(form, line)));
                case "cond-expand" ->
                    new CondExpand(libraries)
                            .choose(operands)
                            .forEach(inner -> sort(inner, library, Forms.lineOf(inner, line)));
                default -> throw new Malformed("define-library: unknown clause", clause);
            }
        } catch (Malformed malformed) {
            throw malformed.at(line);
        }
    }
}
