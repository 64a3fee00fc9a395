package dev.srfistrings.bench.subjects;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** {@link String} and {@link StringBuilder}. Only where the text has an astral character must they count. */
final class JdkSubject implements Subject<String> {
    private final boolean hasAstral;

    JdkSubject(boolean hasAstral) {
        this.hasAstral = hasAstral;
    }

    /** Copies the storage, as every other subject does, and leaves any remembered hash behind. */
    @Override
    public String text(String string) {
        return String.valueOf(string.toCharArray());
    }

    @Override
    public String string(String text) {
        return text;
    }

    @Override
    public int ref(String text, int index) {
        return hasAstral ? text.codePointAt(text.offsetByCodePoints(0, index)) : text.charAt(index);
    }

    @Override
    public void scan(String text, IntConsumer visitor) {
        if (hasAstral) {
            scanCodePoints(text, visitor);
        } else {
            for (int offset = 0; offset < text.length(); offset++) {
                visitor.accept(text.charAt(offset));
            }
        }
    }

    private static void scanCodePoints(String text, IntConsumer visitor) {
        for (int offset = 0; offset < text.length(); ) {
            int ch = text.codePointAt(offset);
            visitor.accept(ch);
            offset += Character.charCount(ch);
        }
    }

    @Override
    public String slice(String text, int start, int end) {
        int from = advance(text, 0, start);
        return text.substring(from, advance(text, from, end - start));
    }

    @Override
    public String append(String first, String second) {
        return first.concat(second);
    }

    @Override
    public int length(String text) {
        return hasAstral ? text.codePointCount(0, text.length()) : text.length();
    }

    @Override
    public int readEnds(String text) {
        return text.codePointAt(0) + text.codePointBefore(text.length());
    }

    @Override
    public int end(String text) {
        return text.length();
    }

    @Override
    public int charAt(String text, int position) {
        return hasAstral ? text.codePointAt(position) : text.charAt(position);
    }

    @Override
    public int width(int ch) {
        return Character.charCount(ch);
    }

    @Override
    public String cut(String text, int from, int to) {
        return text.substring(from, to);
    }

    @Override
    public Finder<String> finder(int ch) {
        return new Finder<>() {
            @Override
            public int find(String text, int from) {
                return text.indexOf(ch, from);
            }

            @Override
            public int findLast(String text, int before) {
                return text.lastIndexOf(ch, before - 1);
            }
        };
    }

    @Override
    public int contains(String text, String pattern, int from) {
        return text.indexOf(pattern, from);
    }

    @Override
    public int characterIndex(String text, int found) {
        return text.codePointCount(0, found);
    }

    @Override
    public int compare(String first, String second) {
        return first.compareTo(second);
    }

    @Override
    public int hash(String text) {
        return freshHash(text);
    }

    /** The new string shares the storage and remembers the hash; the original never learns it. */
    static int freshHash(String text) {
        return new String(text).hashCode();
    }

    @Override
    public String upcase(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** A delimiter of one plain character takes the path that needs no regex. */
    @Override
    public Object split(String text, String delimiter) {
        return text.split(delimiter, -1);
    }

    @Override
    public List<String> fields(Object split) {
        return List.of((String[]) split);
    }

    @Override
    public String decode(byte[] utf8) {
        return new String(utf8, UTF_8);
    }

    @Override
    public byte[] encode(String text) {
        return text.getBytes(UTF_8);
    }

    @Override
    public String replace(String text, int start, int end, String inserted) {
        int from = advance(text, 0, start);
        return text.substring(0, from) + inserted + text.substring(advance(text, from, end - start));
    }

    @Override
    public Buffer<String> buffer(String text) {
        StringBuilder builder = new StringBuilder(text);
        return new Buffer<>() {
            @Override
            public void set(int index, int ch) {
                if (hasAstral) {
                    replace(index, index + 1, Character.toString(ch));
                } else {
                    builder.setCharAt(index, (char) ch);
                }
            }

            @Override
            public void replace(int start, int end, String inserted) {
                int from = hasAstral ? builder.offsetByCodePoints(0, start) : start;
                builder.replace(from, hasAstral ? builder.offsetByCodePoints(from, end - start) : end, inserted);
            }

            @Override
            public String string() {
                return builder.toString();
            }
        };
    }

    @Override
    public Document document(String content) {
        return new BuilderDocument().holding(content);
    }

    @Override
    public String[] array(List<String> texts) {
        return texts.toArray(String[]::new);
    }

    /** A string has nothing to convert, so it does what it would for a library that takes UTF-8. */
    @Override
    public String roundTrip(String string) {
        return decode(encode(string));
    }

    @Override
    public boolean isPrefix(String prefix, String text) {
        return text.startsWith(prefix);
    }

    @Override
    public boolean isEqual(String first, String second) {
        return first.equals(second);
    }

    @Override
    public boolean isEqualIgnoringCase(String first, String second) {
        return first.equalsIgnoreCase(second);
    }

    @Override
    public String trim(String text) {
        return text.strip();
    }

    @Override
    public String downcase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    @Override
    public String appendThree(String first, String second, String third) {
        return first + second + third;
    }

    @Override
    public String join(String[] texts, String delimiter) {
        return String.join(delimiter, texts);
    }

    @Override
    public String build(int[] characters) {
        StringBuilder builder = new StringBuilder();
        for (int ch : characters) {
            builder.appendCodePoint(ch);
        }
        return builder.toString();
    }

    @Override
    public long sumByCursor(String text) {
        long sum = 0;
        for (int offset = 0; offset < text.length(); ) {
            int ch = text.codePointAt(offset);
            sum += ch;
            offset += Character.charCount(ch);
        }
        return sum;
    }

    @Override
    public String number(int value) {
        return Integer.toString(value);
    }

    private int advance(String text, int offset, int characters) {
        return hasAstral ? text.offsetByCodePoints(offset, characters) : offset + characters;
    }
}
