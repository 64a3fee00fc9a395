package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Outcome;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** A check that a subject failed, or could not take. */
public record Finding(Check check, Outcome outcome, String circumstances) {
    private static final int LONGEST_TO_COMPARE_BY_EYE = 40;

    public boolean isUnsupported() {
        return outcome instanceof Outcome.Unsupported;
    }

    /** Returns whether a Scheme lacks some name, which another way to write the call might not need. */
    boolean lacksAName() {
        return outcome instanceof Outcome.Unsupported missing && missing.lackedName() != null;
    }

    /** Returns this finding as the reason why another rule cannot be judged. */
    Finding asObstacle() {
        return isUnsupported()
                ? this
                : unsupported("it cannot be judged while " + Printer.brief(check.expression()) + " is wrong");
    }

    public Finding unsupported(String reason) {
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

    /** Returns where two strings part, if they are too long to compare by eye. */
    Optional<String> difference() {
        if (check.accepted().size() != 1
                || !(check.accepted().get(0) instanceof Str right)
                || !(outcome instanceof Outcome.Value value && value.datum() instanceof Str wrong)
                || Math.max(right.length(), wrong.length()) <= LONGEST_TO_COMPARE_BY_EYE) {
            return Optional.empty();
        }
        return Optional.of("at index %d; the length should be %d and is %d"
                .formatted(Arrays.mismatch(right.toArray(), wrong.toArray()), right.length(), wrong.length()));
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
