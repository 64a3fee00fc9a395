package dev.srfistrings.bench.inputs;

/** A text of at least one character. */
public final class TextInput implements Input {
    private static final long serialVersionUID = 1;

    private final String name;
    private final String content;
    private final int size;

    public TextInput(String name, String content) {
        if (content.isEmpty()) {
            throw new IllegalArgumentException(name + " has no characters to measure");
        }
        this.name = name;
        this.content = content;
        size = content.codePointCount(0, content.length());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean hasAstral() {
        return size < content.length();
    }

    public String content() {
        return content;
    }

    /** Returns the characters in a new array. */
    public int[] characters() {
        int[] characters = new int[size];
        for (int index = 0, offset = 0; index < size; index++) {
            characters[index] = content.codePointAt(offset);
            offset += Character.charCount(characters[index]);
        }
        return characters;
    }

    /** Returns this text repeated or cut to {@code newSize} characters. */
    public TextInput resized(int newSize) {
        String rest = content.substring(0, content.offsetByCodePoints(0, newSize % size));
        return new TextInput(name, content.repeat(newSize / size) + rest);
    }

    /** Returns at most {@code mostCharacters}, taken from all over, so that the excerpt has the same scripts. */
    public TextInput excerpt(int mostCharacters) {
        if (size <= mostCharacters) {
            return this;
        }
        int pieces = Math.min(16, mostCharacters);
        int[] characters = characters();
        StringBuilder excerpt = new StringBuilder();
        for (int piece = 0; piece < pieces; piece++) {
            excerpt.append(new String(characters, piece * (size / pieces), mostCharacters / pieces));
        }
        return new TextInput(name, excerpt.toString());
    }
}
