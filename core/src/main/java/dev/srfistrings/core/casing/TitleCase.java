package dev.srfistrings.core.casing;

import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.reading.Walk;
import dev.srfistrings.core.unicode.FullMapping;
import dev.srfistrings.core.unicode.Trait;

/** Unicode's title case: the first cased character of each word becomes a capital, and the rest of the word lower case. */
public final class TitleCase {
    private static final String PROCEDURE = "string-titlecase";

    private TitleCase() {}

    public static KernelText convert(Maker maker, Storage source) {
        CharBuilder mapped = new CharBuilder(Checks.JAVA, PROCEDURE, source.length());
        Walk walk = new Walk(source, 0, source.length());
        WordEnds words = new WordEnds(source);
        boolean hasCapital = false;
        for (int index = 0; walk.hasNext(); index++) {
            int ch = walk.nextInt();
            hasCapital &= words.continuesWith(index, ch);
            if (!hasCapital) {
                FullCase.add(mapped, FullMapping.TITLE, source, index, ch);
                hasCapital = Trait.CASED.holdsFor(ch);
            } else {
                FullCase.add(mapped, FullMapping.LOWER, source, index, ch);
            }
        }
        return mapped.toText(maker);
    }
}
