package dev.srfistrings.files;

import dev.srfistrings.files.IcuDetector.Match;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A sample as one code page reads it.
 *
 * @param meanSurprise that of its {@link Spelling}, for each character beyond ASCII
 * @param doubt the whole surprise, less the detectors' support
 */
record SingleByteReading(SingleBytePage page, String text, double meanSurprise, double doubt) {
    private static final double FIRST_GUESS_SUPPORT = 4;
    private static final double WESTERN_SUPPORT = 1.5;
    private static final double RARITY = 2;
    private static final double ICU_SUPPORT = 10;

    /** Only ICU4J reads the ASCII words, which tell English full of foreign names from Czech. */
    private static final double ICU_SUPPORT_PER_ACCENT = 2;

    /** Returns every page's reading, likeliest first. */
    static List<SingleByteReading> ranked(byte[] sample, String firstGuess, List<Match> matches) {
        return Arrays.stream(SingleBytePage.values())
                .filter(SingleBytePage::isSupported)
                .map(page -> of(page, sample, firstGuess, matches))
                .sorted(Comparator.comparingDouble(SingleByteReading::doubt))
                .toList();
    }

    private static SingleByteReading of(SingleBytePage page, byte[] sample, String firstGuess, List<Match> matches) {
        String text = new String(sample, page.charset());
        long beyondAscii = Math.max(1, text.chars().filter(ch -> ch >= 0x80).count());
        long accents =
                text.chars().filter(ch -> ch >= 0xC0 && Character.isLetter(ch)).count();
        double surprise = Spelling.surprise(text, page.alphabets());
        if (page.alphabets().contains(Alphabet.HEBREW)) {
            // Older files hold Hebrew in the order of display, with each line backwards.
            String backwards = new StringBuilder(text).reverse().toString();
            surprise = Math.min(surprise, Spelling.surprise(backwards, page.alphabets()));
        }
        double confidence = matches.stream()
                .filter(match -> page.mayBeDetectedAs(match.charsetName()))
                .mapToDouble(Match::confidence)
                .max()
                .orElse(0);
        double support = confidence * (ICU_SUPPORT + (page.isLatin() ? ICU_SUPPORT_PER_ACCENT * accents : 0));
        if (page == SingleBytePage.WESTERN) {
            support += WESTERN_SUPPORT; // As a first guess it says little: every Latin page is taken for it.
        } else if (page.mayBeDetectedAs(firstGuess)) {
            support += FIRST_GUESS_SUPPORT;
        }
        support -= page.isRare() ? RARITY : 0;
        return new SingleByteReading(page, text, surprise / beyondAscii, surprise - support);
    }
}
