package dev.srfistrings.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The files of Debian's {@code unicode-data}. */
final class UnicodeDatabase {
    static final Path FOLDER = Path.of("/usr/share/unicode");

    /** The fields of UnicodeData.txt, for every character that the database has. */
    final Map<Integer, String[]> characters = new HashMap<>();

    final Map<Integer, String[]> specialCasing = new HashMap<>();
    final Map<Integer, String> fullFolding = new HashMap<>();
    final BitSet whiteSpace = property("PropList.txt", "White_Space");
    final BitSet cased = property("DerivedCoreProperties.txt", "Cased");

    UnicodeDatabase() throws IOException {
        int previous = -1;
        for (String[] row : rows("UnicodeData.txt")) {
            int ch = hex(row[0]);
            IntStream.rangeClosed(row[1].endsWith("Last>") ? previous : ch, ch)
                    .forEach(each -> characters.put(each, row));
            previous = ch;
        }
        for (String[] row : rows("SpecialCasing.txt")) {
            boolean unconditional = row[4].isEmpty();
            if (unconditional) {
                specialCasing.put(hex(row[0]), row);
            }
        }
        for (String[] row : rows("CaseFolding.txt")) {
            if (row[1].equals("C") || row[1].equals("F")) {
                fullFolding.put(hex(row[0]), string(row[2]));
            }
        }
    }

    private static BitSet property(String file, String name) throws IOException {
        BitSet members = new BitSet();
        for (String[] row : rows(file)) {
            if (row[1].equals(name)) {
                String[] range = row[0].split("\\.\\.", -1);
                members.set(hex(range[0]), hex(range[range.length - 1]) + 1);
            }
        }
        return members;
    }

    private static List<String[]> rows(String file) throws IOException {
        return Files.readAllLines(FOLDER.resolve(file)).stream()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .map(line -> line.split(" *; *", -1))
                .toList();
    }

    private static int hex(String digits) {
        return Integer.parseInt(digits, 16);
    }

    /** Reads a field such as "0053 0073". */
    static String string(String field) {
        return Arrays.stream(field.split(" ", -1))
                .map(digits -> Character.toString(hex(digits)))
                .collect(Collectors.joining());
    }
}
