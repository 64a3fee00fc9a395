package dev.srfistrings.cli.options;

import dev.srfistrings.cli.console.Console;
import dev.srfistrings.files.TextFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A mixin for {@code --encoding}. */
public final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = ByName.class,
            description = "The encoding of the text, such as windows-1252. By default it is detected.")
    private @Nullable Charset encoding;

    /** Reads a text, and warns if its encoding was guessed. */
    public TextFile read(Path path, Console console) {
        TextFile text = TextFile.read(path, encoding);
        text.warning().ifPresent(warning -> console.warn(warning + "; --encoding overrides it"));
        if (encoding != null && text.markContradicts(encoding)) {
            console.warn(path + ": read as " + text.encoding() + ", as its byte-order mark says, not as " + encoding);
        }
        return text;
    }

    static final class ByName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "unknown encoding '" + name + "' (names are like UTF-8, UTF-16LE or windows-1252)");
            }
        }
    }
}
