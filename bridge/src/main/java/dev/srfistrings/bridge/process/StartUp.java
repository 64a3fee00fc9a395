package dev.srfistrings.bridge.process;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Waits for a child to load its program, and says where and why it did not. */
final class StartUp {
    private static final int MOST_LINES = 200;
    private static final int QUOTED_CHARS_AT_EACH_END = 280;

    private final List<String> lines = new ArrayList<>();

    private StartUp() {}

    static void await(Child child, Duration patience, boolean importsFirst) throws IOException {
        StartUp heard = new StartUp();
        String ending;
        try {
            if (child.within(patience, () -> child.awaitLine(heard::isReadyAfter))
                    .isPresent()) {
                return;
            }
            ending = "it was not ready in " + patience.toSeconds() + " s";
        } catch (IOException lost) {
            ending = child.ending();
        }
        String words = heard.ownWords();
        throw new IOException(
                "it stopped " + Stage.firstMissingFrom(heard.lines).place(importsFirst)
                        + (words.isEmpty() ? ", and said nothing" : ", and said: " + words) + " (" + ending + ")");
    }

    private boolean isReadyAfter(String line) {
        String words = line.strip();
        if (!words.isEmpty() && (lines.size() < MOST_LINES || isMarker(words))) {
            lines.add(words);
        }
        return words.equals(Stage.HOOKS.line());
    }

    private static boolean isMarker(String line) {
        return List.of(Stage.values()).stream().anyMatch(stage -> stage.line().equals(line));
    }

    /** Some Schemes put the message before a backtrace, and some after. */
    private String ownWords() {
        String all = lines.stream()
                .filter(line -> !isMarker(line))
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ");
        int cut = QUOTED_CHARS_AT_EACH_END;
        return all.length() <= 2 * cut
                ? Child.printable(all)
                : Child.printable(all.substring(0, cut) + " ... " + all.substring(all.length() - cut));
    }
}
