package dev.srfistrings.stress.edits;

import dev.srfistrings.stress.Backends;
import dev.srfistrings.stress.Settings;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EditsTest {
    private static final int EDITS = Settings.SHORT ? 50_000 : 1_000_000;

    static List<String> backends() {
        return Settings.chosen(Backends.NAMES);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void editsAgreeWithTheModel(String backend) {
        Editor editor = new Editor(Backends.named(backend), Settings.SEED);
        for (int number = 1; number <= EDITS; number++) {
            try {
                editor.step();
                if (number == EDITS) {
                    editor.checkEverything();
                }
            } catch (AssertionError | RuntimeException wrong) {
                throw new AssertionError(
                        "%s, seed %s, edit %s, %s: %s"
                                .formatted(backend, Settings.SEED, number, editor.lastEdit(), wrong),
                        wrong);
            }
        }
        System.out.printf("%s: %,d edits, %s%n", backend, EDITS, editor.summary());
    }
}
