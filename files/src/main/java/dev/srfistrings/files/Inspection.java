package dev.srfistrings.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What the reader made of a text or a trace, as lines of "name: value". */
public final class Inspection {
    private static final int OPENING_CHARACTERS = 60;
    private static final Map<String, Pattern> LINE_ENDS = new TreeMap<>(Map.of(
            "CR", Pattern.compile("\r(?!\n)"), "CRLF", Pattern.compile("\r\n"), "LF", Pattern.compile("\n(?<!\r\n)")));

    private final List<String> lines = new ArrayList<>();

    private Inspection() {}

    public static List<String> of(TextFile file) {
        Inspection inspection = new Inspection();
        inspection.showFile(file);
        return inspection.lines;
    }

    private void showFile(TextFile file) {
        Trace trace = Trace.isMeantBy(file) ? Trace.parse(file) : null;
        show("kind", trace == null ? "text" : "trace");
        show("encoding", file.encoding().name());
        show("byte-order mark", file.byteOrderMark() ? "yes" : "no");
        show("gzipped", file.gzipped() ? "yes" : "no");
        if (trace != null) {
            show("edits", trace.edits().size());
            show("start length", trace.start().codePointCount(0, trace.start().length()));
        }
        showContent(trace == null ? file.content() : trace.end());
    }

    private void showContent(String content) {
        int[] countByWidth = new int[4];
        content.codePoints().forEach(ch -> countByWidth[ch < 0x80 ? 0 : ch < 0x800 ? 1 : ch < 0x10000 ? 2 : 3]++);
        show("characters", content.codePointCount(0, content.length()));
        show(
                "UTF-8 widths",
                "%s of 1 byte, %s of 2, %s of 3, %s of 4"
                        .formatted(countByWidth[0], countByWidth[1], countByWidth[2], countByWidth[3]));
        show("line ends", lineEnds(content));
        // A wrong code page gives plausible counts, but the user sees it here at once.
        int[] opening = content.codePoints()
                .dropWhile(Character::isWhitespace)
                .limit(OPENING_CHARACTERS)
                .toArray();
        show("opening", Terminal.oneLine(new String(opening, 0, opening.length)));
    }

    private static String lineEnds(String content) {
        List<String> kinds = new ArrayList<>();
        LINE_ENDS.forEach((name, pattern) -> {
            long count = pattern.matcher(content).results().count();
            if (count > 0) {
                kinds.add(count + " " + name);
            }
        });
        return kinds.isEmpty() ? "none" : String.join(", ", kinds);
    }

    private void show(String name, Object value) {
        lines.add(name + ": " + value);
    }
}
