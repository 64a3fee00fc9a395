package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Ports;
import dev.srfistrings.core.codecs.JavaStrings;
import dev.srfistrings.core.codecs.Numbers;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

interface CorePorts<R extends Textual> extends Ports<R>, Library<R> {
    @Override
    default R fromSymbol(String symbol) {
        return fromJava("symbol->string", symbol);
    }

    @Override
    default R fromNumber(Number number, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw check().illegal("number->string", "the radix " + radix + " is not within 2 to 36");
        }
        return fromJava("number->string", Numbers.format(number, radix));
    }

    @Override
    default @Nullable R readLine() throws IOException {
        return readLine(StandardInput.READER);
    }

    @Override
    default @Nullable R readLine(Reader port) throws IOException {
        if (!port.markSupported()) {
            throw check().illegal("read-line", "the reader cannot look past a CR; wrap it in a BufferedReader");
        }
        int unit = port.read();
        if (unit < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = port.read()) {
            line.append((char) unit);
        }
        if (unit == '\r') {
            port.mark(1);
            if (port.read() != '\n') {
                port.reset();
            }
        }
        return fromJava("read-line", line.toString());
    }

    @Override
    default @Nullable R readString(int count) throws IOException {
        return readString(count, StandardInput.READER);
    }

    @Override
    default @Nullable R readString(int count, Reader port) throws IOException {
        check().notNegative("read-string", "count", count);
        StringBuilder units = new StringBuilder();
        for (int chars = 0; chars < count; ) {
            int unit = port.read();
            if (unit < 0) {
                break;
            }
            units.append((char) unit);
            chars += Character.isHighSurrogate((char) unit) ? 0 : 1;
        }
        return count > 0 && units.isEmpty() ? null : fromJava("read-string", units.toString());
    }

    @Override
    default R getOutputString(StringWriter port) {
        return fromJava("get-output-string", port.toString());
    }

    private R fromJava(String procedure, String string) {
        return result(JavaStrings.toText(maker(), procedure, string));
    }

    /** One reader for all backends, made on first use, since it reads ahead. It refuses malformed bytes. */
    final class StandardInput {
        private static final Reader READER =
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8.newDecoder()));

        private StandardInput() {}
    }
}
