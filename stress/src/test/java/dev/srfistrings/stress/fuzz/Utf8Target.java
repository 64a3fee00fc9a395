package dev.srfistrings.stress.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.srfistrings.api.Backend;
import dev.srfistrings.api.sections.Codecs;
import dev.srfistrings.stress.Backends;
import dev.srfistrings.stress.fuzz.Encoded.Decoder;
import java.util.List;

/** Every backend decodes UTF-8 as the JDK does. */
public final class Utf8Target {
    private static final List<Backend> BACKENDS = Backends.all();

    private Utf8Target() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        int library = data.consumeInt(0, 2);
        Encoded input = new Encoded(data, UTF_8);
        List<Decoder> decoders = BACKENDS.stream()
                .map(backend -> List.<Codecs<?>>of(
                                backend.srfi135(),
                                backend.srfi140(),
                                backend.srfi140().mstrings())
                        .get(library))
                .<Decoder>map(codecs -> codecs::fromUtf8)
                .toList();
        input.check(decoders, UTF_8, input.start);
    }
}
