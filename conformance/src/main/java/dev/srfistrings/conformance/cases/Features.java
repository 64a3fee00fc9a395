package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Shape;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Primitives;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.List;

/** What makes an implementation take one path or another, beside the characters of a call. */
final class Features {
    private Features() {}

    /** Returns whether the call leaves out every optional argument, or gives some. */
    static String arity(Call call) {
        return call.argumentCount() == call.signature().requiredCount() ? "required" : "optional";
    }

    /** Returns whether the criterion, if there is one, is a character, a char-set or a predicate. */
    static String criterion(Call call) {
        Part criterion = call.parts().get("criterion");
        if (criterion instanceof Part.Several form) {
            return form.items().get(0).equals(new Part.Fixed(symbol("lambda"))) ? "predicate" : "char-set";
        }
        return criterion == null ? "none" : "character";
    }

    /** Returns whether the first string in a part is of the immutable type. */
    static boolean isText(Call call, Part part) {
        Edition edition = call.signature().edition();
        for (Part leaf : part instanceof Part.Chars ? List.of(part) : part.leaves()) {
            if (leaf instanceof Part.Chars chars && chars.isString()) {
                return edition.isSrfi140()
                        ? chars.kind() != Shape.Kind.MUTABLE
                        : edition.hasTexts() && chars.kind() == Shape.Kind.TEXT;
            }
        }
        return false;
    }

    /** Returns whether an argument of the call is a procedure. */
    static boolean isCallback(Call call, Object argument) {
        return argument.equals(symbol("criterion")) ? criterion(call).equals("predicate") : mayBeCallback(argument);
    }

    static boolean mayBeCallback(Object argument) {
        if (argument instanceof Datum.Symbol symbol) {
            // The argument parsers of SRFI 13 take a procedure only to name it in their errors.
            return symbol.name().equals("criterion")
                    || (Primitives.names().contains(symbol.name())
                            && !symbol.name().equals("list"));
        }
        return argument instanceof List<?> form && form.get(0).equals(symbol("lambda"));
    }

    /** Returns whether the call gives an argument for each of a row of characters or strings. */
    static boolean isSpliced(Call call, String variable) {
        Part part = call.parts().get(variable);
        return call.arguments().contains(symbol(variable))
                && ((part instanceof Part.Several row && !row.isForm())
                        || (part instanceof Part.Chars chars && chars.holder() == Part.Holder.ARGUMENTS));
    }

    /** Returns the number of characters, bytes and items in a value. */
    static int weight(Object datum) {
        if (datum instanceof List<?> list) {
            return list.size() + list.stream().mapToInt(Features::weight).sum();
        }
        if (datum instanceof Datum.Vector vector) {
            return weight(vector.items());
        }
        return datum instanceof Str str ? str.length() : datum instanceof Data.Bytes bytes ? bytes.length() : 0;
    }
}
