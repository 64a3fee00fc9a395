package dev.srfistrings.stress.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.sections.Codecs;
import dev.srfistrings.stress.Backends;
import dev.srfistrings.stress.fuzz.Encoded.Decoder;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;

/** Every backend decodes UTF-16, as bytes or as a Java string, as the JDK does. */
public final class Utf16Target {
    private static final List<Backend> BACKENDS = Backends.all();

    private Utf16Target() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        boolean prefersSrfi135 = data.consumeBoolean();
        Encoded input = new Encoded(data, data.consumeBoolean() ? UTF_16BE : UTF_16LE);
        // SRFI 135 forbids an odd start.
        Function<Backend, Codecs<?>> codecs =
                prefersSrfi135 && input.start % 2 == 0 ? Backend::srfi135 : Backend::srfi140;
        input.check(onEach(backend -> codecs.apply(backend)::fromUtf16Be), UTF_16BE, input.start);
        input.check(onEach(backend -> codecs.apply(backend)::fromUtf16Le), UTF_16LE, input.start);

        int first =
                input.end - input.start < 2 ? 0 : ByteBuffer.wrap(input.bytes).getChar(input.start);
        Charset order = first == 0xFFFE ? UTF_16LE : UTF_16BE;
        int markBytes = first == 0xFFFE || first == 0xFEFF ? 2 : 0;
        input.check(onEach(backend -> codecs.apply(backend)::fromUtf16), order, input.start + markBytes);

        if ((input.end - input.start) % 2 == 0) {
            input.check(
                    onEach(backend -> (bytes, start, end) -> asJavaString(backend, bytes, start, end)),
                    UTF_16BE,
                    input.start);
        }
    }

    private static List<Decoder> onEach(Function<Backend, Decoder> decoder) {
        return BACKENDS.stream().map(decoder).toList();
    }

    private static Text asJavaString(Backend backend, byte[] bytes, int start, int end) {
        try {
            return backend.text(
                    ByteBuffer.wrap(bytes, start, end - start).asCharBuffer().toString());
        } catch (MalformedTextException inUnits) {
            throw new MalformedTextException(inUnits.getMessage(), start + 2 * inUnits.position());
        }
    }
}
