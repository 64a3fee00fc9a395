package dev.srfistrings.scheme;

import static java.util.Map.entry;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.core.CharSets;
import java.util.Map;
import java.util.function.Supplier;

/** SRFI 14's standard sets. They are suppliers because most programs never need Unicode's tables to be loaded. */
final class StandardCharSets {
    static final Map<String, Supplier<CharSet>> BY_NAME = Map.ofEntries(
            entry("lower-case", () -> CharSets.LOWER_CASE),
            entry("upper-case", () -> CharSets.UPPER_CASE),
            entry("title-case", () -> CharSets.TITLE_CASE),
            entry("letter", () -> CharSets.LETTER),
            entry("digit", () -> CharSets.DIGIT),
            entry("letter+digit", () -> CharSets.LETTER_OR_DIGIT),
            entry("graphic", () -> CharSets.GRAPHIC),
            entry("printing", () -> CharSets.PRINTING),
            entry("whitespace", () -> CharSets.WHITESPACE),
            entry("iso-control", () -> CharSets.ISO_CONTROL),
            entry("punctuation", () -> CharSets.PUNCTUATION),
            entry("symbol", () -> CharSets.SYMBOL),
            entry("hex-digit", () -> CharSets.HEX_DIGIT),
            entry("blank", () -> CharSets.BLANK),
            entry("ascii", () -> CharSets.ASCII),
            entry("empty", () -> CharSet.EMPTY),
            entry("full", () -> CharSet.FULL));

    private StandardCharSets() {}
}
