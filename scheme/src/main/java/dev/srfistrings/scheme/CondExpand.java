package dev.srfistrings.scheme;

import gnu.lists.LList;
import gnu.mapping.Symbol;
import java.util.List;
import kawa.lang.Translator;
import kawa.standard.IfFeature;

/** R7RS's {@code cond-expand}, answering for this environment and not for Kawa's. */
final class CondExpand extends IfFeature {
    private static final List<String> FEATURES = List.of(
            "r7rs", "full-unicode", "ratios", "exact-closed", "exact-complex", "ieee-float", "jvm", "srfi-strings");

    CondExpand() {
        setName("cond-expand");
    }

    static LList features() {
        return LList.makeList(FEATURES.stream().map(Symbol::valueOf).toList());
    }

    @Override
    public boolean evaluateCondition(Object requirement, Translator translator) {
        Object plain = Translator.stripSyntax(requirement);
        if (plain instanceof Symbol feature) {
            String name = feature.getName();
            return FEATURES.contains(name)
                    || (name.matches("srfi-[0-9]+") && exists("(" + name.replace('-', ' ') + ")", translator));
        }
        List<Object> parts = Forms.items(plain);
        boolean asksForLibrary = Forms.keyword(plain).equals("library") && parts.size() == 2;
        return asksForLibrary
                ? exists(Printer.write(parts.get(1)), translator)
                : super.evaluateCondition(requirement, translator);
    }

    private static boolean exists(String library, Translator translator) {
        try {
            return FormCompiler.topLevelOf(translator).libraries().find(library).isPresent();
        } catch (UnsupportedOperationException lacking) {
            return false;
        }
    }
}
