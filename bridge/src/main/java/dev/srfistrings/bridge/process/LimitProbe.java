package dev.srfistrings.bridge.process;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Limits;
import dev.srfistrings.conformance.subject.Outcome;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;

/** Asks a Scheme for what R7RS leaves optional. It calls no procedure of the library, whose faults are no limits. */
final class LimitProbe {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final BigInteger LARGE = BigInteger.TEN.pow(30);

    private LimitProbe() {}

    static Limits of(Session session) {
        int highestChar = holds(session, "é€😀")
                ? Character.MAX_CODE_POINT
                : IntStream.of(0xFFFF, 0xFF)
                        .filter(ch -> holds(session, ch == 0xFF ? "é" : "é€"))
                        .findFirst()
                        .orElse(0x7F);
        return new Limits(
                highestChar,
                holds(session, "a\0b"),
                gives(session, form("+", LARGE, 1), LARGE.add(BigInteger.ONE)),
                gives(session, form("<", 1, 1.5), true));
    }

    private static boolean holds(Session session, String chars) {
        return gives(session, Str.of(chars), Str.of(chars));
    }

    private static boolean gives(Session session, Object expression, Object value) {
        try {
            return session.evaluate(expression, PATIENCE).equals(Optional.of(new Outcome.Value(value)));
        } catch (IOException crashed) {
            return false;
        }
    }
}
