package dev.srfistrings.bridge.process;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Primitives;
import dev.srfistrings.conformance.subject.BaseStrings;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.PlainBackend;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** The names that the kit may use with one library, and which of them a Scheme has. */
final class Vocabulary {
    /** A macro's name has no value, so its plainest use has to show that it is there. */
    private static final Map<String, Object> MACRO_USES =
            Map.of("let-string-start+end", Parser.parse("(let-string-start+end (from to) list \"\" '() #t)"));

    /** What R5RS writes for the later procedures that rules use. */
    private static final Map<String, Object> STAND_INS = Map.of(
            "call/cc", Parser.parse("call-with-current-continuation"),
            "make-list", Parser.parse("(lambda (n item) (do ((k 0 (+ k 1)) (all '() (cons item all))) ((= k n) all)))"),
            "write-string", Parser.parse("display"));

    /** The stand-ins and the measuring of costs need these. */
    private static final List<String> BEYOND_THE_RULES =
            List.of("call-with-current-continuation", "display", "char?", "string->list");

    private final Set<String> procedures = new TreeSet<>(Primitives.names());
    private final Map<String, Boolean> defined = new ConcurrentHashMap<>();

    Vocabulary(Edition edition) {
        edition.library().entries().forEach(entry -> procedures.add(entry.identifier()));
        procedures.addAll(BaseStrings.addTo(Map.of(), PlainBackend.INSTANCE).keySet());
        procedures.addAll(BEYOND_THE_RULES);
    }

    Set<String> procedures() {
        return procedures;
    }

    /** Returns the expression in the Scheme's own words, or an {@link Outcome.Unsupported} for a name that it lacks. */
    Object translate(Object expression, Child child) throws IOException {
        Object translated = expression;
        for (String name : Data.symbolsIn(expression)) {
            if (!has(name, child)) {
                Object standIn = STAND_INS.get(name);
                if (standIn == null) {
                    return new Outcome.Unsupported("there is no " + name, name);
                }
                translated = Data.substitute(translated, Map.of(name, List.of(standIn)));
            }
        }
        return translated;
    }

    private boolean has(String name, Child child) throws IOException {
        if ((procedures.contains(name) || MACRO_USES.containsKey(name)) && !defined.containsKey(name)) {
            Object use = MACRO_USES.getOrDefault(name, Data.form("if", name, true, false));
            defined.put(name, Wire.decode(child.ask("value " + Wire.encode(use))) instanceof Outcome.Value);
        }
        return defined.getOrDefault(name, true);
    }
}
