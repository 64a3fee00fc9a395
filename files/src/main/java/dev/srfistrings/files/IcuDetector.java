package dev.srfistrings.files;

import com.ibm.icu.text.CharsetDetector;
import java.util.Arrays;
import java.util.List;

/** Asks ICU4J, which knows languages by their commonest runs of three letters. It is large, and so optional. */
final class IcuDetector {
    /** The confidence is from 0 to 1. */
    record Match(String charsetName, double confidence) {}

    private IcuDetector() {}

    /** Returns the likeliest first, and none if ICU4J is absent. */
    static List<Match> matches(byte[] sample) {
        try {
            return Arrays.stream(new CharsetDetector().setText(sample).detectAll())
                    .map(match -> new Match(match.getName(), match.getConfidence() / 100.0))
                    .toList();
        } catch (NoClassDefFoundError absent) {
            return List.of();
        }
    }
}
