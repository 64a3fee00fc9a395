package dev.srfistrings.bridge.rules;

import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.bridge.process.Session;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Limits;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Scheme as one rule sees it. Closing it kills a child that has not answered. */
final class Turn implements Subject, AutoCloseable {
    /** Each crash costs a start, so a rule stops shrinking after this many. */
    private static final int MOST_CRASHES = 12;

    /** These rules ask only that a huge input gets the right answer. A quadratic Scheme would seem to hang on them. */
    private static final List<String> BULKY_POINTS =
            List.of(".million-characters", ".long-list", ".many-appends", ".across-blocks", ".sizes");

    private static final Duration BULK_TIME = Duration.ofSeconds(4);

    /** Goes on under the values of a failure's message. */
    private static final String NEXT_LINE = "\n" + " ".repeat(12);

    private final Map<Edition, Session> sessions;
    private final int longestString;
    private final boolean walks;
    private final boolean bulky;

    private volatile @Nullable Session busy;
    private volatile boolean isOver;
    private int crashes;

    /** {@code walks} says whether {@code string-ref} takes linear time. */
    Turn(Rule rule, Map<Edition, Session> sessions, int longestString, boolean walks) {
        this.sessions = sessions;
        this.longestString = longestString;
        this.walks = walks;
        bulky = BULKY_POINTS.stream().anyMatch(rule.id()::endsWith);
    }

    @Override
    public Outcome evaluate(Edition edition, Object expression) {
        Session session = sessions.get(edition);
        if (session == null) {
            return new Outcome.Unsupported("the Scheme has no " + Launcher.keyOf(edition));
        }
        if (crashes >= MOST_CRASHES) {
            return new Outcome.Unsupported("the Scheme has crashed too often");
        }
        busy = session;
        try {
            return evaluateInAnyChild(session, expression);
        } catch (IOException lost) {
            crashes++;
            return new Outcome.Broken(String.valueOf(lost.getMessage()));
        } finally {
            busy = null;
        }
    }

    /** An earlier call may have corrupted the child's memory, so a crash counts only if a new child has it too. */
    private Outcome evaluateInAnyChild(Session session, Object expression) throws IOException {
        try {
            return evaluateOnce(session, expression);
        } catch (IOException lost) {
            if (isOver || crashes > 0) {
                throw lost;
            }
            return evaluateOnce(session, expression);
        }
    }

    private Outcome evaluateOnce(Session session, Object expression) throws IOException {
        return bulky
                ? session.evaluate(expression, BULK_TIME)
                        .orElseGet(() -> new Outcome.Unsupported(
                                "no answer in " + BULK_TIME.toSeconds() + " s; at this size, the spec allows that"))
                : session.evaluate(expression);
    }

    @Override
    public int mostSize() {
        return walks ? Math.min(MOST_SIZE_IF_LINEAR, longestString) : longestString;
    }

    @Override
    public String whyNotLonger() {
        return mostSize() == longestString
                ? "longestString allows no more"
                : "longer strings were not tried, since string-ref takes linear time";
    }

    @Override
    public Limits limits(Edition edition) {
        Session session = sessions.get(edition);
        return session == null ? Limits.NONE : session.launcher().limits();
    }

    @Override
    public String circumstances(Edition edition) {
        Session session = sessions.get(edition);
        String imports = session == null ? "" : session.launcher().imports();
        // The lines stay apart, since a comment would swallow what was joined to it.
        return imports.isBlank() ? "" : "after " + imports.strip().replaceAll("\\s*\\R\\s*", NEXT_LINE);
    }

    @Override
    public void close() {
        isOver = true;
        Session hung = busy;
        if (hung != null) {
            hung.close();
        }
    }
}
