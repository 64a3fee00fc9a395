package dev.srfistrings.conformance;

import dev.srfistrings.conformance.rules.Catalog;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The rules that an implementation is known to fail: one id or glob a line, with comments after {@code #}. Every rule
 * that an entry matches is expected to fail, so a list cannot outlive the faults that it excuses. Immutable.
 */
public final class KnownFailures {
    /** The list that excuses nothing. */
    public static final KnownFailures NONE = new KnownFailures(List.of());

    private record Entry(String place, String glob, Predicate<Rule> matcher) {}

    private final List<Entry> entries;

    private KnownFailures(List<Entry> entries) {
        this.entries = entries;
    }

    /**
     * Reads a file in any of Unicode's encodings, as the command line does.
     *
     * @throws UncheckedIOException if it cannot be read, with the cause in its message
     */
    public static KnownFailures read(Path file) {
        try {
            return parse(file.toString(), TextFile.readDocument(file).content());
        } catch (InputException unreadable) {
            throw new UncheckedIOException(unreadable.getMessage(), new IOException(unreadable));
        }
    }

    /** Parses a list, which messages call {@code name}. */
    public static KnownFailures parse(String name, String content) {
        List<String> lines = content.replace("\uFEFF", "").lines().toList();
        List<Entry> entries = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            // Some ids hold a #, but none has one after a space.
            // A line that was copied from a web page may have no-break spaces.
            String glob = lines.get(index)
                    .replaceAll("\\h", " ")
                    .replaceFirst("(?s)(^|\\s)#.*", "")
                    .strip();
            if (!glob.isEmpty()) {
                entries.add(new Entry(name + ":" + (index + 1), glob, Globs.matcher(glob)));
            }
        }
        return new KnownFailures(List.copyOf(entries));
    }

    /** Returns a complaint for each entry that matches no rule of the whole kit, whichever rules are selected. */
    public List<String> staleEntries() {
        return entries.stream()
                .filter(entry -> Catalog.all().keySet().stream().noneMatch(entry.matcher()))
                .map(entry -> entry.place() + ": '" + entry.glob() + "' matches no rule")
                .toList();
    }

    /** Returns the verdict as this list changes it: a listed failure is known, and a listed pass is unexpected. */
    public Verdict applyTo(Verdict verdict) {
        return entries.stream()
                .filter(entry -> entry.matcher().test(verdict.rule()))
                .findFirst()
                .map(entry -> listed(verdict, entry))
                .orElse(verdict);
    }

    private static Verdict listed(Verdict verdict, Entry entry) {
        Rule rule = verdict.rule();
        return switch (verdict.status()) {
            case FAIL -> new Verdict(rule, Verdict.Status.KNOWN_FAILURE, verdict.message(), verdict.failure());
            case PASS ->
                new Verdict(
                        rule,
                        Verdict.Status.UNEXPECTED_PASS,
                        rule.id() + " passes, but " + entry.place() + " lists it as a known failure",
                        null);
            default -> verdict;
        };
    }
}
