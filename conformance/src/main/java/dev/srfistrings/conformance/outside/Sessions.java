package dev.srfistrings.conformance.outside;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Scheme's sessions, one for each library. */
final class Sessions {
    /** Each crash costs a start, so a rule stops shrinking after this many. */
    private static final int MOST_CRASHES_OF_A_RULE = 12;

    /** These rules ask only that a huge input gets the right answer. A quadratic Scheme would seem to hang on them. */
    private static final List<String> BULKY_POINTS =
            List.of(".million-characters", ".long-list", ".many-appends", ".across-blocks", ".sizes");

    /** Goes on under the values of a failure's message. */
    private static final String NEXT_LINE = "\n" + " ".repeat(12);

    private final SchemeConfig config;
    private final Map<Edition, Session> sessions = new EnumMap<>(Edition.class);
    private final Thread onExit = new Thread(this::closeSessions, "tck-schemes");
    private String lastProcedure = "";

    Sessions(SchemeConfig config) {
        this.config = config;
        for (Edition edition : Edition.values()) {
            if (config.libraries().containsKey(key(edition))) {
                sessions.put(edition, new Session(config, edition, key(edition)));
            }
        }
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    private static String key(Edition edition) {
        return edition.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Starts the children for a library and its optional part, unless they run. */
    void start(String library) throws IOException {
        for (Map.Entry<Edition, Session> session : sessions.entrySet()) {
            if ((key(session.getKey()) + "-").startsWith(library + "-")) {
                session.getValue().running();
            }
        }
    }

    /** Returns the subject for one rule. Starting here keeps a slow start from counting as a hang. */
    Turn turn(Rule rule) throws IOException {
        // A mutator's write out of bounds would spoil the verdicts of other procedures.
        if (lastProcedure.endsWith("!") && !lastProcedure.equals(rule.procedure())) {
            sessions.values().forEach(Session::killChild);
        }
        lastProcedure = rule.procedure();
        boolean walks = false;
        for (Map.Entry<Edition, Session> session : sessions.entrySet()) {
            walks |= key(session.getKey()).equals(rule.library())
                    && session.getValue().walks();
        }
        start(rule.library());
        return new Turn(BULKY_POINTS.stream().anyMatch(rule.id()::endsWith), walks);
    }

    void close() {
        closeSessions();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and has nothing left to do.
        }
    }

    private void closeSessions() {
        sessions.values().forEach(Session::close);
    }

    /** The Scheme as one rule sees it. Closing it kills a child that has not answered. */
    final class Turn implements Subject, AutoCloseable {
        private final boolean bulky;
        private final boolean walks;

        private volatile @Nullable Session busy;
        private volatile boolean isOver;
        private int crashes;

        private Turn(boolean bulky, boolean walks) {
            this.bulky = bulky;
            this.walks = walks;
        }

        @Override
        public Outcome evaluate(Edition edition, Object expression) {
            Session session = sessions.get(edition);
            if (session == null) {
                return new Outcome.Unsupported("the Scheme has no " + key(edition));
            }
            if (crashes >= MOST_CRASHES_OF_A_RULE) {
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
                return session.evaluate(session.running(), expression, bulky);
            } catch (IOException lost) {
                if (isOver || crashes > 0) {
                    throw lost;
                }
                return session.evaluate(session.running(), expression, bulky);
            }
        }

        @Override
        public int mostSize() {
            return walks ? Math.min(MOST_SIZE_IF_LINEAR, config.longestString()) : config.longestString();
        }

        @Override
        public String whyNotLonger() {
            return mostSize() == config.longestString()
                    ? "longestString allows no more"
                    : "longer strings were not tried, since string-ref takes linear time";
        }

        @Override
        public String circumstances(Edition edition) {
            String imports = config.libraries().getOrDefault(key(edition), "");
            // The lines stay apart, since a comment would swallow what was joined to it.
            return imports.isBlank() ? "" : "after " + imports.strip().replaceAll("\\s*\\R\\s*", NEXT_LINE);
        }

        @Override
        public void close() {
            isOver = true;
            Session hung = busy;
            if (hung != null) {
                hung.killChild();
            }
        }
    }
}
