package dev.srfistrings.reports.page;

import dev.srfistrings.reports.figures.Trial;
import java.util.Map;

/** What the page knows of the benchmarks' operations: the family of each, and what one call does. */
final class Operations {
    enum Family {
        EVERYDAY,
        SINGLE,
        PROGRAMS_AND_MEMORY
    }

    private static final Map<String, String> EVERYDAY_TASKS = Map.ofEntries(
            Map.entry("from-bytes", "Decoding each line from UTF-8."),
            Map.entry("to-bytes", "Encoding each line as UTF-8."),
            Map.entry("string-round-trip", "Each line from a Java string and back; String goes through UTF-8."),
            Map.entry("find-word", "Finding a word in each line."),
            Map.entry("find-char", "Finding a character in each line."),
            Map.entry("find-all", "Finding every hit of 21 of its words in the whole text."),
            Map.entry("prefix", "Testing pairs of words for a prefix."),
            Map.entry("equal", "Testing pairs of words for equality."),
            Map.entry("equal-ci", "Testing pairs of words for equality, ignoring case."),
            Map.entry("sort", "Sorting the words."),
            Map.entry("trim", "Trimming each line."),
            Map.entry("downcase", "Lower-casing each word."),
            Map.entry("append-words", "Appending a word, a space and a word."),
            Map.entry("split-lines", "Splitting each line at its spaces."),
            Map.entry("join", "Joining all the words."),
            Map.entry("build", "Building the text character by character."),
            Map.entry("cursor-walk", "Walking each line with a cursor."));

    private static final Map<String, String> OTHER_CALLS = Map.ofEntries(
            Map.entry(
                    "program-interpreter",
                    "Words as a dynamic language uses them: as keys, compared, joined, indexed, sliced and case-mapped."),
            Map.entry(
                    "program-parser", "Decoding the bytes, scanning them into tokens, and cutting and interning each."),
            Map.entry(
                    "program-search",
                    "Decoding, finding every hit of rare and common words, and encoding the lines that hold them."),
            Map.entry(
                    "program-editor",
                    "Replaying a trace by line and column, reading each line back, with snapshots and searches."),
            Map.entry("ref-random", "Reading by character index, scattered."),
            Map.entry("ref-sequential", "Reading by character index, in order."),
            Map.entry("scan", "Folding every character into a number, by the subject's fastest way."),
            Map.entry("slice", "Taking the middle half, and reading both its ends."),
            Map.entry("append", "Joining two halves, and reading both ends of the result."),
            Map.entry("set", "Overwriting a character."),
            Map.entry("index", "Finding every hit of four characters, from common to rare."),
            Map.entry("contains", "Finding every hit of ten phrases of 2 to 64 characters."),
            Map.entry(
                    "contains-adversarial",
                    "Searching a run of one letter for a pattern that almost matches everywhere."),
            Map.entry("contains-periodic", "Searching a repeated pair of letters for a pattern with one pair swapped."),
            Map.entry("compare", "Comparing with a copy whose last character differs."),
            Map.entry("hash", "Hashing the whole text, uncached."),
            Map.entry("upcase", "Upper-casing the whole text."),
            Map.entry("split", "Splitting the whole text."),
            Map.entry("decode-utf8", "From UTF-8 bytes to a validated text that is ready to index."),
            Map.entry("encode-utf8", "From a text to fresh UTF-8 bytes."),
            Map.entry("edit-trace", "One edit in place, averaged over a recorded trace."),
            Map.entry("edit-random", "One small edit in place, at a scattered position."),
            Map.entry("edit-trace-persistent", "One edit of a recorded trace, with every earlier version still valid."),
            Map.entry("edit-random-persistent", "One small scattered edit, with every earlier version still valid."),
            Map.entry("control-constant", "A call that is known to be O(1), to check the harness."),
            Map.entry("control-linear", "A call that is known to be O(n), to check the harness."),
            Map.entry(Trial.FOOTPRINT, "The memory that one text keeps alive, in bytes a character."),
            Map.entry(
                    Trial.WORDS_FOOTPRINT,
                    "The memory that a text's words keep alive once cut from it, over the text's length."));

    /** Release 0.1.0 did other work under these names. */
    private static final Map<String, String> FORMER_CALLS = Map.of(
            "scan", "Visiting every character, by the subject's fastest way.",
            "slice", "Taking the middle half.",
            "append", "Joining two halves.",
            "index", "Finding a character that occurs only near the end.",
            "contains", "Finding a phrase that occurs only near the end.");

    private Operations() {}

    static Family family(Trial trial) {
        if (trial.isFootprint() || trial.operation().startsWith("program-")) {
            return Family.PROGRAMS_AND_MEMORY;
        }
        return EVERYDAY_TASKS.containsKey(trial.operation()) ? Family.EVERYDAY : Family.SINGLE;
    }

    /** Returns what one call did, or nothing for an operation that this version does not know. */
    static String describe(Trial trial) {
        String operation = trial.operation();
        String today = EVERYDAY_TASKS.getOrDefault(operation, OTHER_CALLS.getOrDefault(operation, ""));
        // Only the rows of release 0.1.0 lack forks.
        boolean isFormer = trial.figures().values().stream().anyMatch(figure -> figure.forks() == null);
        return isFormer ? FORMER_CALLS.getOrDefault(operation, today) : today;
    }
}
