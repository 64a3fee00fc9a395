package dev.srfistrings.bridge.costs;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.api.meta.Char;
import dev.srfistrings.inventory.Entry;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes a procedure's calls from its signature, such that it has to do all its work: compared strings are equal, a
 * pattern is absent, and a list has many short strings. Callbacks are the Scheme's own procedures, which are quickest.
 */
final class SweepCalls {
    /** These take no long string, or one character for each argument, of which R7RS lets a Scheme limit the number. */
    private static final Set<String> WITHOUT_A_SIZE = Set.of("string", "text", "number->string", "kmp-step");

    /** Stands for a predicate, since it depends on the procedure which answer is the most work. */
    private static final String CRITERION = "?criterion";

    private SweepCalls() {}

    /** Returns the calls to try, of which the dearest counts. There may be none. */
    static List<Template> of(Entry entry) {
        if (WITHOUT_A_SIZE.contains(entry.name())) {
            return List.of();
        }
        String calls = "(list (list " + callOf(entry) + "))";
        return (calls.contains(CRITERION) ? Stream.of("char?", "null?") : Stream.of(""))
                .map(criterion -> Template.of(calls.replace(CRITERION, criterion)))
                .toList();
    }

    /** The named ones have no argument of size in their shortest form, or use theirs up. */
    private static String callOf(Entry entry) {
        String name = entry.name();
        return switch (name) {
            case "make-string" -> name + " SIZE WIDE";
            case "read-line" -> "(lambda (s) (read-line (open-input-string s))) CHARS";
            case "read-string" -> "(lambda (s) (read-string SIZE (open-input-string s))) CHARS";
            case "string-append!" -> "(lambda (s) (string-append! (string-copy s) s)) CHARS";
            case "xsubstring" -> name + " (own CHARS) 3";
            default -> {
                Method method = entry.overloads().get(0);
                yield Arrays.stream(method.getParameters())
                        .map(parameter -> argument(method, parameter))
                        .collect(joining(" ", name + " ", ""));
            }
        };
    }

    private static String argument(Method method, Parameter parameter) {
        String name = parameter.getName();
        boolean ofChars = parameter.isAnnotationPresent(Char.class);
        return switch (parameter.getType().getSimpleName()) {
            case "int", "long" -> ofChars ? "WIDE" : number(name);
            case "MutableText" ->
                name.equals("target") ? "(string-copy (make-string (+ SIZE SIZE) #\\a))" : "(string-copy CHARS)";
            case "Text", "Textual", "Piece" -> string(method, name);
            case "Textual[]", "Piece[]" -> name.equals("more") ? "" : "(own CHARS) (own CHARS)";
            case "List" ->
                ofChars ? "(string->list CHARS)" : name.equals("strings") ? "(make-list EIGHTH (own PIECE))" : "'()";
            case "int[]" ->
                ofChars ? "(list->vector (string->list CHARS))" : "(make-kmp-restart-vector \"old mills#\")";
            case "byte[]" ->
                "(string->" + method.getName().substring("from".length()).toLowerCase(Locale.ROOT) + " CHARS)";
            case "String" -> "(string->symbol CHARS)";
            case "StringWriter" -> "(let ((port (open-output-string))) (write-string CHARS port) port)";
            case "Object" -> anything(name);
            default -> callback(method, name);
        };
    }

    private static String string(Method method, String name) {
        if (name.equals("pattern") || (name.equals("s2") && method.getName().startsWith("contains"))) {
            return "(own \"old mills#\")";
        }
        if (method.getName().equals("fromString")) {
            return "(string-copy CHARS)";
        }
        return switch (name) {
            case "delimiter" -> "(own \" \")";
            case "piece" -> "(own PIECE)";
            default -> "(own CHARS)";
        };
    }

    private static String number(String name) {
        return switch (name) {
            case "start", "start1", "targetStart", "matched" -> "1";
            case "end", "end1", "index" -> "(- SIZE 1)";
            case "cursor", "first", "second" -> "EIGHTH";
            case "count" -> "HALF";
            case "at", "from" -> "3";
            case "to" -> "SIZE";
            case "targetEnd" -> "(+ SIZE 1)";
            case "length" -> "(+ SIZE SIZE)";
            default -> throw new IllegalArgumentException("the sweep has no number for " + name);
        };
    }

    private static String anything(String name) {
        return switch (name) {
            case "s", "value" -> "(own CHARS)";
            case "seed" -> "(string->list CHARS)";
            case "caller" -> "list";
            default -> "0";
        };
    }

    private static String callback(Method method, String name) {
        return switch (name) {
            case "criterion", "test" -> CRITERION;
            case "stop" -> "null?";
            case "successor" -> "cdr";
            case "charAtIndex" -> "(lambda (i) WIDE)";
            case "mapper" ->
                method.getName().startsWith("unfold")
                        ? "car"
                        : method.getName().equals("mapIndex") ? "(lambda (i) WIDE)" : "values";
            case "step" -> "eqv?";
            case "action", "ifLess", "ifEqual", "ifGreater" -> "values";
            default -> throw new IllegalArgumentException("the sweep has no callback for " + name);
        };
    }
}
