package dev.srfistrings.files;

import dev.srfistrings.files.IcuDetector.Match;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses a legacy code page. Two detectors propose, and the spelling of each reading decides. */
final class CodePages {
    /** Mean surprises: a right reading of an alphabet is mostly below the first, and hardly ever above the second. */
    private static final double FLUENT = 3.6;

    private static final double GARBLED = 5.5;

    /** A few ideographs can pass for a word in an alphabet. */
    private static final int FLUENT_BYTES = 16;

    private static final double CLEAR_LEAD = 1;
    private static final double ICU_CONVINCED = 0.5;

    private static final Pattern MULTIBYTE = Pattern.compile("Big5|GB18030|Shift_JIS|(x-)?EUC-..|ISO-2022-..");
    private static final Pattern FOREIGN = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");
    private static final Pattern FOREIGN_IN_LATIN_WORD =
            Pattern.compile("(?<=[a-zA-Z])" + FOREIGN + "|" + FOREIGN + "(?=[a-zA-Z])");

    /** Chinese and Japanese put no spaces around Latin words. Misread accents do not give this many letters in a row. */
    private static final Pattern EASTERN_PHRASE =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]{4}");

    private CodePages() {}

    /** Returns the page that stands out, or two that give different texts and are as likely, or none. */
    static List<Charset> likeliest(byte[] bytes) {
        byte[] sample = CodePageSample.of(bytes);
        String firstGuess = firstGuess(sample);
        if (firstGuess.startsWith("ISO-2022")) {
            return List.of(Supersets.ofDetected(Charset.forName(firstGuess), bytes));
        }
        int highBytes = 0;
        for (byte unit : sample) {
            highBytes += unit < 0 ? 1 : 0;
        }
        if (highBytes == 0) {
            return List.of();
        }
        List<Match> matches = IcuDetector.matches(sample);
        List<SingleByteReading> readings = SingleByteReading.ranked(sample, firstGuess, matches);
        SingleByteReading best = readings.get(0);
        boolean isFluent = best.meanSurprise() < FLUENT && highBytes >= FLUENT_BYTES;
        boolean isBacked = best.page().mayBeDetectedAs(firstGuess);
        boolean isSettled = isFluent || (isBacked && best.meanSurprise() < GARBLED);
        Optional<Charset> multibyte = isSettled ? Optional.empty() : multibyte(sample, firstGuess, matches);
        if (multibyte.isPresent()) {
            return List.of(Supersets.ofDetected(multibyte.get(), bytes));
        }
        if (best.meanSurprise() > GARBLED && !isBacked) {
            return List.of();
        }
        Stream<SingleByteReading> rivals = readings.stream()
                .filter(other -> !isBacked && other.doubt() - best.doubt() < CLEAR_LEAD)
                .filter(other -> !other.text().equals(best.text()));
        return Stream.concat(Stream.of(best), rivals.limit(1))
                .map(reading -> reading.page().charset())
                .toList();
    }

    /** Returns Java's name for juniversalchardet's answer, or the empty string. */
    private static String firstGuess(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(name -> Charset.forName(name).name())
                .orElse("");
    }

    private static Optional<Charset> multibyte(byte[] sample, String firstGuess, List<Match> matches) {
        Stream<String> secondGuess = matches.stream()
                .limit(1)
                .filter(match -> match.confidence() >= ICU_CONVINCED)
                .map(Match::charsetName);
        return Stream.concat(Stream.of(firstGuess), secondGuess)
                .filter(MULTIBYTE.asMatchPredicate())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(page -> !isMisreadLatin(new String(sample, page)))
                .findFirst();
    }

    /** The detectors ignore ASCII letters here, so they can take the accents of "schöne Grüße" for Chinese. */
    private static boolean isMisreadLatin(String reading) {
        return 2 * count(FOREIGN_IN_LATIN_WORD, reading) > count(FOREIGN, reading)
                && count(EASTERN_PHRASE, reading) == 0;
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }
}
