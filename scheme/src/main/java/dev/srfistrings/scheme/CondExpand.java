package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.syntax.Forms;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.Scope;
import dev.srfistrings.scheme.internal.syntax.Syntax;
import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.util.List;

/** R7RS's {@code cond-expand}. */
final class CondExpand implements Syntax.Macro {
    private static final List<String> FEATURES = List.of(
            "r7rs",
            "full-unicode",
            "full-unicode-strings",
            "ratios",
            "exact-closed",
            "exact-complex",
            "ieee-float",
            "big-endian",
            "jvm",
            "srfi-strings");

    private final Libraries libraries;

    CondExpand(Libraries libraries) {
        this.libraries = libraries;
    }

    static LList features() {
        return LList.makeList(FEATURES.stream().map(Symbol::valueOf).toList());
    }

    @Override
    public Object rewrite(Pair form, Scope scope, int line) {
        return Forms.begin(choose(Forms.items(form.getCdr())));
    }

    /** Returns the forms of the first clause that holds. */
    List<Object> choose(List<Object> clauses) {
        for (Object clause : clauses) {
            if (!(clause instanceof Pair parts)) {
                throw new Malformed("cond-expand: expected a clause, but found", clause);
            }
            if (holds(Forms.plain(parts.getCar()))) {
                return Forms.items(parts.getCdr());
            }
        }
        return List.of();
    }

    private boolean holds(Object requirement) {
        if (requirement instanceof Symbol feature) {
            String name = feature.getName();
            return name.equals("else")
                    || FEATURES.contains(name)
                    || (name.matches("srfi-[0-9]+") && libraries.has("(" + name.replace('-', ' ') + ")"));
        }
        List<Object> operands = Forms.items(requirement).stream().skip(1).toList();
        String keyword = Forms.keyword(requirement);
        if (keyword.equals("and") || keyword.equals("or")) {
            return keyword.equals("and")
                    ? operands.stream().allMatch(this::holds)
                    : operands.stream().anyMatch(this::holds);
        }
        if (operands.size() != 1 || !keyword.matches("not|library")) {
            throw new Malformed("cond-expand: expected a requirement, but found", requirement);
        }
        return keyword.equals("not") ? !holds(operands.get(0)) : libraries.has(Printer.write(operands.get(0)));
    }
}
