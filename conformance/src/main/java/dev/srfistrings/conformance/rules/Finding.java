package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.subject.Outcome;
import java.util.stream.Collectors;

/** A check that a subject failed, or could not take. */
public record Finding(Check check, Outcome outcome, String circumstances) {
    boolean isUnsupported() {
        return outcome instanceof Outcome.Unsupported;
    }

    Finding unsupported(String reason) {
        return new Finding(check, new Outcome.Unsupported(reason), circumstances);
    }

    public String call() {
        return Printer.print(check.expression());
    }

    public String expected() {
        return check.accepted().isEmpty()
                ? "an error"
                : check.accepted().stream().map(Printer::brief).collect(Collectors.joining(" or "));
    }

    public String actual() {
        if (outcome instanceof Outcome.Value value) {
            return Printer.brief(value.datum());
        }
        if (outcome instanceof Outcome.Raised raised) {
            return "an error: " + raised.message();
        }
        return outcome instanceof Outcome.Broken broken ? broken.message() : ((Outcome.Unsupported) outcome).reason();
    }
}
