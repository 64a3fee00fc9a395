package dev.srfistrings.conformance.rules;

import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.Rule.Strength;
import dev.srfistrings.conformance.cases.AllCharacters;
import dev.srfistrings.conformance.cases.Callbacks;
import dev.srfistrings.conformance.cases.Case;
import dev.srfistrings.conformance.cases.ChangedArgument;
import dev.srfistrings.conformance.cases.Claim;
import dev.srfistrings.conformance.cases.KeptArguments;
import dev.srfistrings.conformance.cases.LaterCalls;
import dev.srfistrings.conformance.cases.Mixtures;
import dev.srfistrings.conformance.cases.NewResults;
import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.cases.Sizes;
import dev.srfistrings.conformance.cases.SpecialCharacters;
import dev.srfistrings.conformance.generate.Calls;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import dev.srfistrings.inventory.Entry;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules that dress a procedure's sketches, made for each procedure that they suit. */
final class Probing {
    /** SRFI 13 and 130 call these results newly allocated, and so mutable. Any other may be a constant. */
    private static final Set<String> NEWLY_ALLOCATED = Set.of(
            "make-string",
            "string",
            "list->string",
            "string-copy",
            "string-copy/cursors",
            "string-append",
            "string-concatenate",
            "string-concatenate-reverse");

    private final RuleFiles rules;
    private final Entry entry;
    private final List<Claim> claims;
    private final Edition edition;
    private final String name;
    private final List<String> variables;

    /** The first of {@code claims} is that of the procedure's first property. */
    Probing(RuleFiles rules, Entry entry, List<Claim> claims) {
        this.rules = rules;
        this.entry = entry;
        this.claims = claims;
        this.edition = claims.get(0).signature().edition();
        this.name = entry.identifier();
        this.variables = claims.stream()
                .flatMap(claim -> Data.symbolsIn(claim.signature().arguments()).stream())
                .toList();
    }

    /** {@code effects} watch how callbacks are called, which only a long string can change. */
    void addAll(List<Claim> effects, boolean mayShare) {
        if (!variables.contains("integer")) {
            add(
                    "special-characters",
                    "NUL, line ends, the edges of encodings and the like are ordinary characters in every argument.",
                    reach -> Stream.concat(
                            each(SpecialCharacters::cases), each(claim -> Mixtures.respelt(claim, reach))));
            add(
                    "characters",
                    "The answer is right whichever characters the arguments hold.",
                    reach -> AllCharacters.cases(claims, reach));
        }
        List<Claim> all = Stream.concat(claims.stream(), effects.stream()).toList();
        Trial patience = (subject, seed, watch) -> {
            watch.expectGrowingSizes();
            return Optional.empty();
        };
        Trial sizes = patience.andThen(Dressed.of(edition, name, reach -> Sizes.cases(all, reach)));
        rules.add(
                name,
                "sizes",
                Strength.MUST,
                "The answer is right for long arguments, far positions and large counts.",
                sizes.andThen(this::noteLimit));
        add(
                "later-calls",
                "A result neither depends on an earlier call nor is changed by a later one.",
                reach -> each(LaterCalls::cases));
        addArgumentRules();
        addNewResultRule(mayShare);
        if (claims.stream().map(Claim::signature).anyMatch(Callbacks::areTakenBy)) {
            add(
                    "callback-raises",
                    "What a callback raises comes through, and the next call is unharmed.",
                    reach -> each(Callbacks::raising));
            add("callback-nests", "A callback may call the same procedure.", reach -> each(Callbacks::nesting));
        }
    }

    /** A pass would claim more than was tried. */
    private Optional<Finding> noteLimit(Subject subject, long seed, Watch watch) {
        String reason = "it is right up to " + subject.mostSize() + " characters, and " + subject.whyNotLonger();
        return Optional.of(
                        new Finding(new Check(edition, symbol(name), List.of()), new Outcome.Unsupported(reason), ""))
                .filter(limit -> subject.mostSize() < Sizes.HUGE);
    }

    private void addArgumentRules() {
        if (variables.stream().anyMatch(Calls::canBeChanged)) {
            String kept = name.endsWith("!")
                    ? "It changes no argument but its target."
                    : "It leaves every argument as it was.";
            add("keeps-arguments", kept, reach -> each(claim -> KeptArguments.cases(claim, reach)));
            add(
                    "changed-argument",
                    "The answer goes by what an argument holds now, also if it was used before.",
                    reach -> each(claim -> ChangedArgument.cases(claim, reach)));
        }
    }

    private void addNewResultRule(boolean mayShare) {
        Claim first = claims.get(0);
        boolean isLoose = !edition.hasTexts() && !NEWLY_ALLOCATED.contains(name);
        String type = entry.overloads().get(0).getGenericReturnType().getTypeName();
        NewResults.Kind kind = newKind(type, mayShare);
        if (kind != null) {
            boolean mayRefuse = kind == NewResults.Kind.LIST_OF_TEXTS
                    || (isLoose && (kind == NewResults.Kind.STRING || kind == NewResults.Kind.STRINGS));
            add(
                    "new-result",
                    "Two equal calls give results that share nothing.",
                    reach -> NewResults.cases(first, kind, mayRefuse));
        }
    }

    /** Returns the kind of result that has to be new, if the spec asks that. */
    private NewResults.@Nullable Kind newKind(String type, boolean mayShare) {
        if (name.endsWith("!") || name.contains("kmp") || (edition == Edition.VAQUERO && name.endsWith("literal"))) {
            return null;
        }
        boolean isMutable = Model.givesMutableStrings(edition, name) && !mayShare;
        if (type.matches("java.util.List<.*Text>")) {
            return edition == Edition.SRFI_135
                    ? NewResults.Kind.LIST_OF_TEXTS
                    : isMutable ? NewResults.Kind.STRINGS : null;
        }
        if (Textual.class.isAssignableFrom(entry.overloads().get(0).getReturnType())) {
            return isMutable ? NewResults.Kind.STRING : name.equals("textual-copy") ? NewResults.Kind.COPY : null;
        }
        return switch (type) {
            case "java.util.List<java.lang.Integer>" -> NewResults.Kind.LIST;
            case "int[]" -> NewResults.Kind.VECTOR;
            case "byte[]" -> NewResults.Kind.BYTES;
            default -> null;
        };
    }

    private Stream<Case> each(Function<Claim, Stream<Case>> cases) {
        return claims.stream().flatMap(cases);
    }

    private void add(String point, String sentence, Function<Reach, Stream<Case>> cases) {
        rules.add(
                name,
                point,
                Strength.MUST,
                sentence,
                Dressed.of(edition, name, reach -> cases.apply(reach).filter(reach::admits)));
    }
}
