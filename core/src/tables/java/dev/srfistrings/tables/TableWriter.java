package dev.srfistrings.tables;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.CaseMap;
import com.ibm.icu.text.UnicodeSet;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes what the procedures need of Unicode, as ICU4J has it. The build runs this, and the package {@code core.unicode}
 * reads the files. Each is a series of arrays: a big-endian {@code int} count, and then the elements.
 */
public final class TableWriter {
    private static final int BLOCK_CHARS = 128;

    /** The blocks up to here are written in order, so that a character is its own slot. */
    private static final int DIRECT_CHARS = 0x2000;

    /** In place of a distance, for a mapping that is not to one character, or that depends on its neighbours. */
    private static final int SPECIAL = Integer.MIN_VALUE;

    private static final int CAPITAL_SIGMA = 0x3A3;

    /** The sets of {@code Categories}, in its order. */
    private static final List<String> CATEGORIES = List.of(
            "[:Ll:]",
            "[:Lu:]",
            "[:Lt:]",
            "[:L:]",
            "[:Nd:]",
            "[:P:]",
            "[:S:]",
            "[:Zs:]",
            "[[:L:][:Nd:][:P:][:S:][[[:M:][:N:]]-[\\u0000-\\u00FF]]]");

    private static final String CJK = "[[:Han:][:Hiragana:][:WB=Katakana:][\\uAC00-\\uD7A3]]";
    private static final String EXTEND = "[[:WB=Extend:]-[:Han:]]";

    /** The sets of {@code Trait}, in its order. They are those of ICU's root word rules. */
    private static final List<UnicodeSet> TRAITS = Stream.of(
                    "[:Cased:]",
                    "[:Case_Ignorable:]",
                    "[[[:WB=ALetter:]-" + CJK + "][[:LB=SA:]-" + EXTEND + "-[:GCB=Control:]][:WB=Hebrew_Letter:]]",
                    "[:WB=Hebrew_Letter:]",
                    "[:WB=Numeric:]",
                    "[[:WB=MidLetter:][:WB=MidNumLet:][:WB=Single_Quote:]]",
                    "[[:WB=MidNum:][:WB=MidNumLet:][:WB=Single_Quote:]]",
                    "[:WB=ExtendNumLet:]",
                    "[:WB=Katakana:]",
                    "[" + EXTEND + "[:WB=Format:][:WB=ZWJ:]]",
                    "[:Extended_Pictographic:]",
                    "[[:LB=SA:]" + CJK + "]")
            .map(pattern -> new UnicodeSet(pattern).freeze())
            .toList();

    /** What many characters have in common: the distances to their mappings, and their traits. */
    private record Kind(List<Integer> distances, List<String> expansions, int traits) {}

    private TableWriter() {}

    /** The one argument is the folder to write to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.write(folder.resolve("characters.bin"), characters());
        Files.write(folder.resolve("categories.bin"), categories());
    }

    private static byte[] categories() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String pattern : CATEGORIES) {
            UnicodeSet set = new UnicodeSet(pattern);
            writeInts(
                    bytes,
                    IntStream.range(0, set.getRangeCount())
                            .flatMap(range -> IntStream.of(set.getRangeStart(range), set.getRangeEnd(range) + 1)));
        }
        return bytes.toByteArray();
    }

    private static byte[] characters() throws IOException {
        Map<Kind, Integer> kinds = new LinkedHashMap<>();
        Map<String, Integer> blockNumbers = new HashMap<>();
        StringBuilder blockOfChar = new StringBuilder();
        StringBuilder kindOfSlot = new StringBuilder();
        for (int first = 0; first <= Character.MAX_CODE_POINT; first += BLOCK_CHARS) {
            StringBuilder block = new StringBuilder();
            for (int ch = first; ch < first + BLOCK_CHARS; ch++) {
                block.append((char) (int) kinds.computeIfAbsent(kindOf(ch), added -> kinds.size()));
            }
            if (first < DIRECT_CHARS || !blockNumbers.containsKey(block.toString())) {
                blockNumbers.put(block.toString(), kindOfSlot.length() / BLOCK_CHARS);
                kindOfSlot.append(block);
            }
            blockOfChar.append((char) (int) Objects.requireNonNull(blockNumbers.get(block.toString())));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeChars(bytes, blockOfChar);
        writeChars(bytes, kindOfSlot);
        writeInts(bytes, kinds.keySet().stream().mapToInt(Kind::traits));
        Kind any = kindOf('a');
        for (int mapping = 0; mapping < any.distances().size(); mapping++) {
            int column = mapping;
            writeInts(
                    bytes,
                    kinds.keySet().stream().mapToInt(kind -> kind.distances().get(column)));
        }
        for (int mapping = 0; mapping < any.expansions().size(); mapping++) {
            int column = mapping;
            writeChars(
                    bytes,
                    String.join(
                            "\n",
                            kinds.keySet().stream()
                                    .map(kind -> kind.expansions().get(column))
                                    .toList()));
        }
        return bytes.toByteArray();
    }

    /** The distances are to the simple upper, lower, title and folded forms, and then to the four full ones. */
    private static Kind kindOf(int ch) {
        int traits = 0;
        for (int bit = 0; bit < TRAITS.size(); bit++) {
            traits |= TRAITS.get(bit).contains(ch) ? 1 << bit : 0;
        }
        if (!UCharacter.hasBinaryProperty(ch, UProperty.CASE_SENSITIVE)) {
            return new Kind(Collections.nCopies(8, 0), Collections.nCopies(4, ""), traits);
        }
        int upper = UCharacter.toUpperCase(ch);
        List<Integer> distances = new ArrayList<>(List.of(
                upper - ch,
                UCharacter.toLowerCase(ch) - ch,
                UCharacter.toTitleCase(ch) - ch,
                UCharacter.toLowerCase(upper) - ch));
        List<String> expansions = new ArrayList<>();
        String alone = Character.toString(ch);
        for (String full : List.of(
                CaseMap.toUpper().apply(Locale.ROOT, alone),
                CaseMap.toLower().apply(Locale.ROOT, alone),
                CaseMap.toTitle().wholeString().noBreakAdjustment().apply(Locale.ROOT, null, alone),
                CaseMap.fold().apply(alone))) {
            boolean isLoweredSigma = ch == CAPITAL_SIGMA && expansions.size() == 1;
            boolean isSpecial = full.codePointCount(0, full.length()) != 1 || isLoweredSigma;
            distances.add(isSpecial ? SPECIAL : full.codePointAt(0) - ch);
            expansions.add(isSpecial ? full : "");
        }
        return new Kind(distances, expansions, traits);
    }

    private static void writeInts(ByteArrayOutputStream bytes, IntStream values) throws IOException {
        DataOutputStream out = new DataOutputStream(bytes);
        int[] array = values.toArray();
        out.writeInt(array.length);
        for (int value : array) {
            out.writeInt(value);
        }
    }

    private static void writeChars(ByteArrayOutputStream bytes, CharSequence values) throws IOException {
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(values.length());
        out.writeChars(values.toString());
    }
}
