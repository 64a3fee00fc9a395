package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The calls that a property makes, and how it looks at them. The arguments and the template are Scheme in which the
 * variables of {@link Calls} stand for generated values. Immutable.
 *
 * <p>In the template, {@code CALL} is the call, {@code PROC} its procedure and {@code ARGS} its arguments. If an
 * argument adds to the list {@code seen}, the value of {@code CALL} is that list, oldest first.
 */
public final class Signature {
    private record Expansion(Object expression, Set<String> symbols, Set<String> repeated) {}

    private final Edition edition;
    private final String procedure;
    private final List<?> arguments;
    private final int requiredCount;
    private final Object template;
    private final Map<Integer, Expansion> expansions = new ConcurrentHashMap<>();

    /** Every call gives the first {@code requiredCount} of the arguments. */
    public Signature(Edition edition, String procedure, List<?> arguments, int requiredCount, Object template) {
        this.edition = edition;
        this.procedure = procedure;
        this.arguments = arguments;
        this.requiredCount = requiredCount;
        this.template = template;
    }

    public Edition edition() {
        return edition;
    }

    public String procedure() {
        return procedure;
    }

    public List<?> arguments() {
        return arguments;
    }

    public int requiredCount() {
        return requiredCount;
    }

    public Object template() {
        return template;
    }

    public Signature withTemplate(Object other) {
        return new Signature(edition, procedure, arguments, requiredCount, other);
    }

    /** Returns the signature whose calls all have just these arguments. */
    public Signature withArguments(List<?> others) {
        return new Signature(edition, procedure, others, others.size(), template);
    }

    public Signature in(Edition other) {
        return new Signature(other, procedure, arguments, requiredCount, template);
    }

    /** Returns the template around a call with the first {@code count} arguments. */
    public Object expand(int count) {
        return expansion(count).expression();
    }

    /** Returns the symbols in {@link #expand}. */
    public Set<String> symbols(int count) {
        return expansion(count).symbols();
    }

    /** Returns whether a variable stands more than once in {@link #expand}, or in a lambda. */
    boolean repeats(int count, String variable) {
        return expansion(count).repeated().contains(variable);
    }

    private Expansion expansion(int count) {
        Expansion known = expansions.get(count);
        return known != null
                ? known
                : expansions.computeIfAbsent(count, key -> {
                    List<?> given = arguments.subList(0, count);
                    Object call = concat(form(procedure), given);
                    if (Data.symbolsIn(given).contains("seen")) {
                        call = form(
                                "let", List.of(form("seen", form("quote", List.of()))), call, form("reverse", "seen"));
                    }
                    Object expanded = Data.substitute(
                            template, Map.of("CALL", List.of(call), "PROC", form(procedure), "ARGS", given));
                    Set<String> symbols = new HashSet<>();
                    Set<String> repeated = new HashSet<>();
                    collect(expanded, false, symbols, repeated);
                    return new Expansion(expanded, symbols, repeated);
                });
    }

    private static void collect(Object datum, boolean isInLambda, Set<String> symbols, Set<String> repeated) {
        if (datum instanceof Datum.Symbol symbol && (!symbols.add(symbol.name()) || isInLambda)) {
            repeated.add(symbol.name());
        } else if (datum instanceof List<?> list) {
            for (Object item : list) {
                collect(item, isInLambda || list.get(0).equals(symbol("lambda")), symbols, repeated);
            }
        }
    }
}
