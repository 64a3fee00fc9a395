package dev.srfistrings.conformance.rules;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.Rule.Strength;
import dev.srfistrings.conformance.cases.Claim;
import dev.srfistrings.conformance.cases.NewResults;
import dev.srfistrings.conformance.cases.SharedStorage;
import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Calls;
import dev.srfistrings.conformance.generate.Draw;
import dev.srfistrings.conformance.generate.Signature;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.JavaMethods;
import dev.srfistrings.inventory.Entry;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules that hold across all procedures, each made from a procedure's first property. */
final class Derived {
    private static final int TRIES = 16;
    private static final int FRESHNESS_TRIES = 80;
    private static final Object CALL = symbol("CALL");

    private static final Set<String> STRING_VARIABLES = Set.of("s", "s2", "s3", "m", "words", "blanks", "delimiter");

    /** Between them these give fresh, sliced and appended strings, in each SRFI. */
    private static final Set<String> MAKERS =
            Set.of("string-copy", "substring/cursors", "subtextual", "substring", "textual-append", "string-append");

    /** In each SRFI, the procedure whose results carry the rules on lines, offsets, streams and the like. */
    private static final Map<Edition, String> CARRIERS = Map.of(
            Edition.SRFI_13,
            "string-copy",
            Edition.SRFI_130,
            "substring/cursors",
            Edition.SRFI_135,
            "subtextual",
            Edition.SRFI_140,
            "substring");

    /** SRFI 13 and 130 do not call these results newly allocated, so they may refuse a change. */
    private static final Set<String> MAY_BE_IMMUTABLE = Set.of(
            "string-join",
            "string-tokenize",
            "xsubstring",
            "string-replicate",
            "string-map",
            "string-reverse",
            "string-upcase",
            "string-downcase",
            "string-titlecase");

    private final RuleFiles rules;
    private final Claim claim;
    private final Signature signature;
    private final Property.Goal goal;
    private final Edition edition;
    private final String name;
    private final List<String> variables;

    Derived(RuleFiles rules, Claim claim, Property.Goal goal) {
        this.rules = rules;
        this.claim = claim;
        this.signature = claim.signature();
        this.goal = goal;
        this.edition = signature.edition();
        this.name = signature.procedure();
        this.variables = Data.symbolsIn(signature.arguments());
    }

    void addAll(Entry entry, boolean mayShare) {
        Method method = entry.overloads().get(0);
        boolean givesList = method.getGenericReturnType().getTypeName().matches("java.util.List<.*Text>");
        if (givesList || (Textual.class.isAssignableFrom(method.getReturnType()) && !name.endsWith("!"))) {
            addResultRules(givesList, mayShare);
        }
        if (Arrays.stream(method.getGenericParameterTypes())
                .anyMatch(type -> type.getTypeName().matches(".*api\\.(Text|Textual|MutableText|Piece)\\b.*"))) {
            rules.add(
                    name,
                    "foreign-arguments",
                    Strength.MUST,
                    "Strings of other backends will do as arguments.",
                    new Property(
                            edition,
                            draw -> Calls.generate(signature, draw).withFreshStrings(),
                            goal,
                            2 * TRIES,
                            true));
        }
        if (Textual.class.isAssignableFrom(method.getReturnType()) || name.endsWith("!")) {
            int tries = MAKERS.contains(name) ? 2 * TRIES : TRIES / 4;
            Property results = new Property(edition, draw -> Calls.generate(signature, draw), goal, tries, false)
                    .withFixedCalls(() -> MAKERS.contains(name) ? claim.plainCalls() : Stream.of());
            rules.add(
                    name,
                    "java-contract",
                    Strength.MUST,
                    "The result's Java methods, such as equals, hashCode and compareTo, go by its characters.",
                    (subject, seed, watch) -> results.run(subject.withJavaContract(), seed, watch));
        }
        if (name.equals(CARRIERS.get(edition))) {
            addJavaMethodRules();
        }
        if (edition.namesErrors() && variables.stream().anyMatch(Calls::canBeOutOfBounds)) {
            addStrictRules();
        }
    }

    private void addJavaMethodRules() {
        Property results = new Property(edition, draw -> Calls.generate(signature, draw), goal, TRIES / 4, false)
                .withFixedCalls(() -> claim.astralCalls().limit(TRIES / 2));
        for (JavaMethods methods : JavaMethods.values()) {
            rules.add(
                    name,
                    methods.aspect(),
                    Strength.MUST,
                    methods.sentence(),
                    (subject, seed, watch) -> results.run(subject.withJavaMethods(methods), seed, watch));
        }
    }

    private void addResultRules(boolean givesList, boolean mayShare) {
        boolean mutable = Model.givesMutableStrings(edition, name);
        String test = edition.hasTexts() ? edition.spell("istring?") : "string?";
        String kind = mutable ? "a string" + (edition.hasTexts() ? " that is mutable" : "") : "immutable";
        Signature kindOfResult = signature.withTemplate(givesList ? form("map", test, CALL) : form(test, CALL));
        rules.add(
                name,
                "result-kind",
                Strength.MUST,
                (givesList ? "Each result is " : "The result is ") + kind + ".",
                property(draw -> Calls.generate(kindOfResult, draw), Property.Goal.ASPECT)
                        .withFixedCalls(() -> claim.variedCalls().map(call -> call.within(kindOfResult.template()))));
        boolean hasStrings = variables.contains("strings") || variables.stream().anyMatch(STRING_VARIABLES::contains);
        if (hasStrings && !mayShare) {
            rules.add(
                    name,
                    "fresh-result",
                    Strength.MUST,
                    "A later change to an argument does not show in the result.",
                    freshness(true, givesList));
        }
        if (hasStrings && !mayShare && mutable) {
            rules.add(
                    name,
                    "own-storage",
                    Strength.MUST,
                    "A change to the result does not show in any argument.",
                    freshness(false, givesList));
        }
        // R7RS has no mutable symbol->string either.
        if (edition == Edition.SRFI_140
                && !mutable
                && !name.equals("symbol->string")
                && Model.givesMutableStrings(Edition.SRFI_140_MSTRINGS, name)) {
            addMstringsRule();
        }
    }

    private void addMstringsRule() {
        Edition variant = Edition.SRFI_140_MSTRINGS;
        Object appended = Parser.parse(
                "(let ((result CALL)) (if (string? result) (string-append! result #\\!) #f) (list (istring? result) result))");
        Function<Draw, Call> calls = draw -> draw.noise() % 2 == 0 || name.startsWith("read-")
                ? Calls.generate(signature.in(variant).withTemplate(appended), draw)
                        .withFreshStrings()
                : spoiling(signature.in(variant), draw, false, false);
        rules.add(
                name,
                "mstrings",
                Strength.MUST,
                "In (srfi 140 mstrings) the result is a new mutable string.",
                new Property(variant, calls, Property.Goal.AGREE, TRIES, false)
                        .andThen(Dressed.of(
                                variant, name, reach -> NewResults.cases(claim, NewResults.Kind.STRING, false))));
    }

    /** Changes either the arguments or the result after the call, and looks at the other side. */
    private static Call spoiling(Signature base, Draw draw, boolean spoilArguments, boolean givesList) {
        int count = Calls.generate(base, draw).argumentCount();
        List<String> given = Data.symbolsIn(base.arguments().subList(0, count));
        Object arguments = given.contains("strings") ? symbol("strings") : form("list");
        for (String variable :
                given.stream().filter(STRING_VARIABLES::contains).distinct().toList()) {
            arguments = arguments instanceof List<?> list && list.get(0).equals(symbol("list"))
                    ? concat(list, form(variable))
                    : form("cons", variable, arguments);
        }
        Object spoiler = SharedStorage.SPOILERS.get(draw.size() % 2);
        Object template = new SharedStorage(spoilArguments, givesList, mayRefuse(base, spoilArguments), spoiler)
                .around(arguments);
        Signature fixed =
                new Signature(base.edition(), base.procedure(), base.arguments().subList(0, count), count, template);
        return Calls.generate(fixed, draw).withMutableStrings();
    }

    private static boolean mayRefuse(Signature base, boolean spoilArguments) {
        return !spoilArguments
                && (base.edition() == Edition.SRFI_13 || base.edition() == Edition.SRFI_130)
                && MAY_BE_IMMUTABLE.contains(base.procedure());
    }

    private void addStrictRules() {
        Signature bare = signature.withTemplate(CALL);
        rules.add(
                name,
                "refuses-bad-numbers",
                Strength.STRICT,
                "A position or a count that is out of bounds is refused.",
                property(draw -> Calls.generate(bare, draw).withABadNumber(draw), Property.Goal.REFUSE));
        if (name.endsWith("!")) {
            String target = variables.contains("target") ? "target" : "m";
            Signature guarded = signature.withTemplate(form("guard", form("e", form(true, target)), CALL, target));
            rules.add(
                    name,
                    "fails-without-effect",
                    Strength.STRICT,
                    "A call that is refused leaves its string as it was.",
                    property(draw -> Calls.generate(guarded, draw).withABadNumber(draw), Property.Goal.AGREE));
        }
    }

    /** Storage leaks through the shortcuts for a whole range or a lone string, which short calls meet most often. */
    private Trial freshness(boolean spoilArguments, boolean givesList) {
        Function<Draw, Call> calls = draw -> {
            int size = draw.noise() % 8 == 0 ? draw.size() : draw.size() % 4;
            Draw shorter = new Draw(size, draw.alphabet(), draw.choices(), draw.noise());
            return spoiling(signature, shorter, spoilArguments, givesList);
        };
        boolean mayRefuse = mayRefuse(signature, spoilArguments);
        return new Property(edition, calls, Property.Goal.ASPECT, FRESHNESS_TRIES, false)
                .andThen(Dressed.of(
                        edition, name, reach -> SharedStorage.cases(claim, spoilArguments, givesList, mayRefuse)));
    }

    private Property property(Function<Draw, Call> calls, Property.Goal wanted) {
        return new Property(edition, calls, wanted, TRIES, false);
    }
}
