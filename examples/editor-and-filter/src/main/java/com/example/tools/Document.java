package com.example.tools;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.TextMatcher;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.regex.Pattern;

/** A language server's buffer. Each version is an immutable rope, so a snapshot is free and any thread may read it. */
public final class Document {
    private static final Backend ROPE = Backend.named("rope");

    /** A place as the Language Server Protocol gives it: a line, and a column in UTF-16 units, both from 0. */
    public record Position(int line, int column) {
        public Position {
            if (line < 0 || column < 0) {
                throw new IllegalArgumentException("the position " + line + ":" + column + " is negative");
            }
        }
    }

    public record Range(Position start, Position end) {}

    private Text text;

    public Document(String content) {
        text = ROPE.text(content);
    }

    public Document(Path file) throws IOException {
        text = ROPE.read(file);
    }

    public void edit(Range range, String replacement) {
        int start = indexOf(range.start());
        int end = range.end().equals(range.start()) ? start : indexOf(range.end());
        text = ROPE.srfi135().replace(text, ROPE.text(replacement), start, end);
    }

    public Text snapshot() {
        return text;
    }

    /** Returns the first match from a position on. */
    public Optional<Range> find(Pattern pattern, Position from) {
        TextMatcher matcher = text.matcher(pattern);
        return matcher.find(indexOf(from))
                ? Optional.of(new Range(positionOf(matcher.start()), positionOf(matcher.end())))
                : Optional.empty();
    }

    /** Writes beside the file first, so that a failure leaves the old one whole. A link to it and its permissions stay. */
    public void save(Path file) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path draft = target.resolveSibling(target.getFileName() + ".saving");
        try {
            if (Files.exists(target)) {
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            }
            try (OutputStream out = Files.newOutputStream(draft)) {
                text.writeTo(out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** As the protocol says, a column beyond its line means the line's end. */
    private int indexOf(Position position) {
        if (position.line() >= text.lineCount()) {
            return text.length();
        }
        long offset = (long) text.toUtf16Offset(text.lineStart(position.line())) + position.column();
        int lineEnd = text.lineEnd(position.line());
        return offset >= text.toUtf16Offset(lineEnd) ? lineEnd : text.fromUtf16Offset((int) offset);
    }

    private Position positionOf(int index) {
        int line = text.lineOf(index);
        return new Position(line, text.toUtf16Offset(index) - text.toUtf16Offset(text.lineStart(line)));
    }
}
