package dev.srfistrings.reports.figures;

import dev.srfistrings.results.Results;
import dev.srfistrings.results.Subject;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells the backends, which may be recommended, from the peers that they are compared with. */
public final class Roles {
    /** The peer that is {@code java.lang.String} and {@code StringBuilder}. */
    public static final String JDK = "jdk";

    /** The peer that is a bare array: a floor, not a rival. */
    public static final String LIMIT = "limit";

    /** For a file that does not list its subjects. Whatever else it timed is a backend. */
    private static final Set<String> USUAL_PEERS = Set.of(JDK, "kawa", "truffle", "bifurcan", "eclipse", LIMIT);

    private final Map<String, Subject> subjects = new HashMap<>();

    public Roles(Results results) {
        results.subjects().forEach(subject -> subjects.put(subject.name(), subject));
    }

    /** Returns a subject's name for a ranking, where the reader looks for {@code String}. */
    public static String label(String name) {
        return name.equals(JDK) ? "String (jdk)" : name;
    }

    /** Returns whether the subject of a benchmark is a backend. */
    public boolean isBackend(String name) {
        Subject subject = subjects.get(name);
        return subject == null ? !USUAL_PEERS.contains(name) : subject.kind() == Subject.Kind.BACKEND;
    }

    /** Returns whether a subject is a peer that a program could use in place of a backend. */
    public boolean isRivalPeer(String name) {
        return !isBackend(name) && !name.equals(LIMIT);
    }

    /** Returns all that the results say of a subject. */
    public Optional<Subject> find(String name) {
        return Optional.ofNullable(subjects.get(name));
    }
}
