package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The call is made, one of its arguments is changed, and it is made again with the same objects.
 *
 * @param isLaw whether the template makes other calls too, which would empty a cache if they came in between
 */
public record ChangedArgument(String variable, Change change, boolean isLaw) implements Staging {
    /** What is done to the argument. */
    enum Change {
        FIRST,
        LAST,
        /** The last character of the string, which a range may leave out. */
        BEYOND,
        /** A character takes more bytes than it did, and so moves the others. */
        WIDEN,
        APPEND,
        /** A list of strings gets another first one. */
        REPLACE_ITEM,
        /** A buffer is used with other characters throughout, and only then gets the sketch's own. */
        REFILL
    }

    private static final int SKETCH_COUNT = 24;

    private record Candidate(Probe sketch, ChangedArgument dressing) {}

    public static Stream<Case> cases(Claim claim, Reach reach) {
        return Stream.concat(shortCases(claim), claim.loops() ? Stream.of() : longCases(claim, reach));
    }

    /** A cache or a table is often kept only for strings that are long enough to repay it. */
    private static Stream<Case> longCases(Claim claim, Reach reach) {
        Stream<Call> picked = claim.sizeSketches().lengthy.stream()
                .filter(stretched -> stretched.stretch().growth() == Stretch.Growth.WORDS)
                .map(stretched -> stretched
                        .stretch()
                        .withSize(Sizes.MEDIUM)
                        .applyTo(stretched.sketch().call()));
        return Stream.concat(picked, Mixtures.wordyCalls(claim, reach))
                .flatMap(call -> SizeSketches.longRanges(call).stream()
                        .map(range -> new Case(
                                claim, call, new ChangedArgument(range.variable(), Change.REFILL, claim.isLaw()))));
    }

    private static Stream<Case> shortCases(Claim claim) {
        Stream<Candidate> candidates = Stream.concat(
                        claim.pool().stream().limit(SKETCH_COUNT).filter(Probe::isDemanded), claim.sketches().stream())
                .distinct()
                .flatMap(sketch -> Staging.heldArguments(Staging.withNamedItems(sketch.call())).stream()
                        .flatMap(variable -> Arrays.stream(Change.values())
                                .filter(change -> change != Change.REFILL)
                                .map(change ->
                                        new Candidate(sketch, new ChangedArgument(variable, change, claim.isLaw())))));
        return Cover.of(
                        candidates.filter(candidate -> candidate
                                .dressing()
                                .suits(claim, candidate.sketch().call())),
                        ChangedArgument::traits)
                .stream()
                .map(candidate -> new Case(claim, candidate.sketch().call(), candidate.dressing()));
    }

    private static List<Cover.Trait> traits(Candidate candidate) {
        Call sketch = candidate.sketch().call();
        ChangedArgument dressing = candidate.dressing();

        Probe changed = candidate.sketch().staged(dressing::changedOnly);
        BooleanSupplier matters = () -> changed.isDemanded()
                && !changed.datum().equals(candidate.sketch().datum());
        return List.of(
                changed.has(dressing.variable),
                Cover.Trait.shownIf(matters, dressing.variable, dressing.change),
                Cover.Trait.shownIf(
                        matters,
                        dressing.variable,
                        Math.min(
                                2,
                                Staging.withNamedItems(sketch).argumentCount()
                                        - sketch.signature().requiredCount())),
                Cover.Trait.shownIf(matters, dressing.variable, Features.criterion(sketch)));
    }

    @Override
    public boolean suits(Claim claim, Call sketch) {
        return edit(Staging.withNamedItems(sketch)).isPresent();
    }

    /** What was made of a list, a vector or bytes is looked at again too. Of strings, other rules do that. */
    @Override
    public Call applyTo(Call sketch) {
        Call call = Staging.withMutableArguments(sketch);
        Object template = call.signature().template();
        Object edit = edit(call).orElse(false);
        boolean isString = !(call.parts().get(variable) instanceof Part.Chars chars) || chars.isString();
        Object firstUse = isLaw ? symbol("CALL") : template;
        if (change == Change.REFILL) {
            return refilled(call, firstUse);
        }
        return call.within(
                isString
                        ? form("begin", firstUse, edit, template)
                        : Staging.inOrder(template, form("begin", edit, template)));
    }

    private Call refilled(Call call, Object firstUse) {
        return call.within(form(
                "let",
                List.of(form("held", form("string-copy", variable))),
                setEach(new Datum.Char('q')),
                firstUse,
                edit(call).orElse(false),
                call.signature().template()));
    }

    /** Returns a loop that sets the character of the argument at each index {@code place}. */
    private Object setEach(Object character) {
        return form(
                "do",
                List.of(form("place", 0, form("+", "place", 1))),
                form(form("=", "place", form("string-length", "held")), false),
                form("string-set!", variable, "place", character));
    }

    private Call changedOnly(Call sketch) {
        Call call = Staging.withMutableArguments(sketch);
        if (change == Change.REFILL) {
            return refilled(call, false);
        }
        return call.within(
                form("begin", edit(call).orElse(false), call.signature().template()));
    }

    @Override
    public List<Object> premises(Call sketch) {
        return List.of(
                Staging.withMutableArguments(sketch).expression(),
                changedOnly(sketch).expression());
    }

    private Optional<Object> edit(Call call) {
        if (call.parts().get(variable) instanceof Part.Several list) {
            return list.leaves().stream()
                    .filter(Part.Chars.class::isInstance)
                    .findFirst()
                    .flatMap(first -> editOfList(((Part.Chars) first).chars()));
        }
        return Range.of(call, variable)
                .filter(range -> range.length() > 0)
                .flatMap(range -> editOfCharacters(call, range));
    }

    private Optional<Object> editOfList(Str first) {
        if (change == Change.REPLACE_ITEM) {
            return Optional.of(form("set-car!", variable, Str.of('q')));
        }
        return change == Change.FIRST && first.length() > 0
                ? Optional.of(form("string-set!", form("car", variable), 0, new Datum.Char('q')))
                : Optional.empty();
    }

    private Optional<Object> editOfCharacters(Call call, Range range) {
        if (change == Change.REFILL) {
            return range.string().isString()
                    ? Optional.of(setEach(form("string-ref", "held", "place")))
                    : Optional.empty();
        }
        int index = switch (change) {
            case LAST -> range.end() - 1;
            case BEYOND -> range.string().chars().length() - 1;
            case WIDEN -> Math.max(range.start(), range.find(Sketches.MARK, range.start(), range.end()));
            default -> range.start();
        };

        int letter = range.at(index) == Sketches.MARK ? Sketches.RIVAL : Sketches.MARK;
        Datum.Char ch = new Datum.Char(change == Change.WIDEN ? '€' : letter);
        boolean sets = change == Change.FIRST || change == Change.LAST || change == Change.BEYOND;
        return Optional.ofNullable(
                switch (range.string().holder()) {
                    case STRING, MUTABLE ->
                        sets || change == Change.WIDEN
                                ? form("string-set!", variable, index, ch)
                                : change == Change.APPEND
                                                && call.signature().edition().isSrfi140()
                                        ? form("string-append!", variable, ch)
                                        : null;
                    case LIST -> change == Change.FIRST ? form("set-car!", variable, ch) : null;
                    case VECTOR -> sets ? form("vector-set!", variable, index, ch) : null;
                    case UTF_8, UTF_16BE, UTF_16LE ->
                        sets
                                ? form(
                                        "bytevector-u8-set!",
                                        variable,
                                        range.string().offsetOf(index),
                                        letter)
                                : null;
                    case TEXT, ARGUMENTS -> null;
                });
    }
}
