package dev.srfistrings.scheme;

import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.lists.PairWithPosition;
import gnu.mapping.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kawa.lang.Translator;
import kawa.standard.begin;

/** R7RS's {@code define-library}, for a library in the program's own source or in a file that it includes. */
final class DefineLibrary extends TopLevelSyntax {
    DefineLibrary() {
        super("define-library");
    }

    @Override
    void declare(List<Object> operands, TopLevel program, Translator translator) {
        if (operands.isEmpty() || Forms.items(operands.get(0)).isEmpty()) {
            throw new Malformed("expected a library name");
        }
        TopLevel library = new TopLevel(program.context(), program.libraries());
        List<Object> exports = new ArrayList<>();
        List<Object> body = new ArrayList<>();
        sort(operands.subList(1, operands.size()), library, translator, exports, body);
        library.expect(body);
        // As one form, so that an exported macro can refer to what the library keeps to itself.
        Pair whole = new PairWithPosition(translator, begin.begin, LList.makeList(body));
        program.context().conditions().unhandled(() -> library.evaluate(whole));

        Map<String, Location<?>> exported = new HashMap<>();
        for (Object export : exports) {
            List<Object> names = Forms.keyword(export).equals("rename")
                    ? exactly(3, Forms.items(export), "an old name and a new one")
                            .subList(1, 3)
                    : List.of(export, export);
            String inside = name(names.get(0));
            exported.put(
                    name(names.get(1)),
                    library.find(inside).orElseThrow(() -> new Malformed(inside + " is exported but not defined")));
        }
        program.libraries().define(Printer.write(operands.get(0)), exported);
    }

    private static void sort(
            List<Object> clauses, TopLevel library, Translator translator, List<Object> exports, List<Object> body) {
        for (Object clause : clauses) {
            Object operands = clause instanceof Pair pair ? pair.getCdr() : LList.Empty;
            switch (Forms.keyword(clause)) {
                case "export" -> exports.addAll(Forms.items(operands));
                case "import" -> Imports.addAll(Forms.items(operands), library);
                case "begin", "include", "include-ci" -> body.add(clause);
                case "cond-expand" ->
                    sort(
                            Forms.items(new CondExpand().evaluate(operands, translator)),
                            library,
                            translator,
                            exports,
                            body);
                default -> throw new Malformed("unknown clause " + Printer.write(clause));
            }
        }
    }
}
