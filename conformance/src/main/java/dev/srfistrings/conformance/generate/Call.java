package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.subject.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** One generated case of a property. Immutable. */
public final class Call {
    private static final Object READER = Parser.parse("""
            (lambda (s)
              (do ((k (LENGTH s) (- k 1)) (found '() (cons (REF s (- k 1)) found))) ((= k 0) (list s found))))""");

    private final Signature signature;
    private final int argumentCount;
    private final Map<String, Part> parts;

    private Call(Signature signature, int argumentCount, Map<String, Part> parts) {
        this.signature = signature;
        this.argumentCount = argumentCount;
        this.parts = parts;
    }

    /** Keeps those of {@code parts} that a call with this many arguments mentions or points into. */
    public static Call of(Signature signature, int argumentCount, Map<String, Part> parts) {
        Set<String> kept = new HashSet<>(signature.symbols(argumentCount));
        parts.forEach((variable, part) -> {
            if (kept.contains(variable) && part instanceof Part.Count count && count.owner() != null) {
                kept.add(count.owner());
            }
        });
        Map<String, Part> needed = new LinkedHashMap<>(parts);
        needed.keySet().retainAll(kept);
        return new Call(signature, argumentCount, needed);
    }

    public Signature signature() {
        return signature;
    }

    public int argumentCount() {
        return argumentCount;
    }

    /** Returns the arguments that this call gives, with their variables. */
    public List<?> arguments() {
        return signature.arguments().subList(0, argumentCount);
    }

    /** Returns the template around the call, with its variables. */
    public Object body() {
        return signature.expand(argumentCount);
    }

    public Map<String, Part> parts() {
        return Collections.unmodifiableMap(parts);
    }

    /** Returns the same values in a signature with the same variables. */
    Call in(Signature other) {
        return new Call(other, argumentCount, parts);
    }

    public Call with(String variable, Part part) {
        Map<String, Part> changed = new LinkedHashMap<>(parts);
        changed.put(variable, part);
        return new Call(signature, argumentCount, changed);
    }

    public Call mapParts(BiFunction<String, Part, Part> change) {
        Map<String, Part> changed = new LinkedHashMap<>(parts);
        changed.replaceAll(change);
        return new Call(signature, argumentCount, changed);
    }

    public Call mapLeaves(UnaryOperator<Part> change) {
        return mapParts((variable, part) -> part.mapLeaves(change));
    }

    public List<Part> leaves() {
        List<Part> leaves = new ArrayList<>();
        parts.values().forEach(part -> leaves.addAll(part.leaves()));
        return leaves;
    }

    /** Returns this call in another template, which sees the same variables. */
    public Call within(Object template) {
        return of(signature.withTemplate(template), argumentCount, parts);
    }

    /** Returns this call with a literal, or a plain copy of one, for each string. */
    public Call withFreshStrings() {
        return mapLeaves(leaf -> leaf instanceof Part.Chars chars ? chars.with(chars.kind(), Shape.FRESH) : leaf);
    }

    /** Returns this call with every string mutable. */
    public Call withMutableStrings() {
        return mapLeaves(leaf -> leaf instanceof Part.Chars chars && chars.holder() == Part.Holder.STRING
                ? new Part.Chars(chars.chars(), Part.Holder.MUTABLE, Shape.Kind.MUTABLE, chars.shape(), chars.salt())
                : leaf);
    }

    /** Returns this call with one number out of bounds, as {@code draw} decides, if it has one. */
    public Call withABadNumber(Draw draw) {
        Call plain = withIndexes();
        List<String> numbers =
                parts.keySet().stream().filter(Calls::canBeOutOfBounds).toList();
        if (numbers.isEmpty()) {
            return plain;
        }
        Dice dice = new Dice(draw);
        String variable = numbers.get(dice.roll(numbers.size()));
        if (!(plain.parts.get(variable) instanceof Part.Count count)) {
            return plain.with(variable, Part.Count.of(-1 - dice.roll(2)));
        }
        if (!(parts.get(count.owner()) instanceof Part.Chars owner)) {
            int bad = variable.equals("to") ? count.value() - dice.size() - 9 : dice.oneOf(-1, Integer.MIN_VALUE);
            return plain.with(variable, count.withValue(bad));
        }
        int length = owner.chars().length();
        int bad = dice.oneOf(-1, length, length + 1, dice.position(length), Integer.MAX_VALUE, Integer.MIN_VALUE);
        return plain.with(variable, count.withValue(bad));
    }

    public Call withIndexes() {
        return mapLeaves(
                leaf -> leaf instanceof Part.Count count ? new Part.Count(count.value(), count.owner(), false) : leaf);
    }

    /** Returns this call alone, without the template around it. */
    public Call bare() {
        return signature.template().equals(symbol("CALL")) ? this : within(symbol("CALL"));
    }

    /** Returns an expression that reads, whole and by index, those strings that other procedures have to build. */
    public Object ingredients() {
        List<Object> built = new ArrayList<>(form("list"));
        leaves().stream()
                .filter(leaf -> leaf instanceof Part.Chars chars && chars.isString() && chars.shape() != Shape.FRESH)
                .forEach(leaf -> built.addAll(leaf.render(this)));
        String prefix = signature.edition() == Edition.SRFI_135 ? "textual" : "string";
        Object reader =
                Data.substitute(READER, Map.of("LENGTH", form(prefix + "-length"), "REF", form(prefix + "-ref")));
        return form("map", reader, built);
    }

    /** Returns the call as Scheme. A string gets a name unless it is written just once, outside any lambda. */
    public Object expression() {
        Map<String, List<?>> inline = new HashMap<>();
        List<Object> bindings = new ArrayList<>();
        boolean[] spreads = {false};
        parts.forEach((variable, part) -> {
            List<?> rendered = part.render(this);
            spreads[0] |= Spread.isIn(rendered);
            if (isHeld(part) && needsName(variable)) {
                bindings.add(concat(form(variable), rendered));
            } else {
                inline.put(variable, rendered);
            }
        });
        Object body = Data.substitute(body(), inline);
        Object whole = bindings.isEmpty() ? body : form("let", bindings, body);
        return spreads[0] ? Spread.resolve(whole) : whole;
    }

    private boolean needsName(String variable) {
        for (Part part : parts.values()) {
            boolean isCursor = part instanceof Part.Count count && count.asCursor() && variable.equals(count.owner());
            boolean isAlias = part instanceof Part.Fixed alias && alias.datum().equals(symbol(variable));
            if (isCursor || isAlias) {
                return true;
            }
        }
        // A signature without arguments is a whole program, whose parts are steps that use the strings.
        return signature.arguments().isEmpty() || signature.repeats(argumentCount, variable);
    }

    /** Returns whether a part is one object, which a variable can hold. */
    public static boolean isHeld(Part part) {
        if (part instanceof Part.Several several) {
            return several.isForm() && several.items().get(0).equals(new Part.Fixed(symbol("list")));
        }
        return part instanceof Part.Chars chars && chars.holder() != Part.Holder.ARGUMENTS;
    }
}
