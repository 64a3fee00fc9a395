package dev.srfistrings.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.scheme.internal.eval.Machine;
import gnu.kawa.io.BinaryInPort;
import gnu.kawa.io.BinaryOutPort;
import gnu.kawa.io.InPort;
import gnu.kawa.io.OutPort;
import gnu.lists.LList;
import gnu.lists.Pair;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** {@code (scheme file)} and {@code (scheme process-context)}. Text files are UTF-8. */
final class SystemProcedures {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private SystemProcedures() {}

    static void define(Definitions all, Context context, Program program, StandardPorts ports) {
        defineFiles(all, ports);
        all.define("emergency-exit", 0, 1, SystemProcedures::exit);
        all.define(
                "command-line",
                0,
                0,
                given -> LList.makeList(Stream.concat(Stream.of(program.name()), program.arguments().stream())
                        .map(context::string)
                        .toList()));
        all.define("get-environment-variable", 1, 1, given -> {
            String value = System.getenv(given.string(0).toString());
            return value == null ? false : context.string(value);
        });
        all.define(
                "get-environment-variables",
                0,
                0,
                given -> LList.makeList(System.getenv().entrySet().stream()
                        .map(variable ->
                                new Pair(context.string(variable.getKey()), context.string(variable.getValue())))
                        .toList()));
    }

    private static void defineFiles(Definitions all, StandardPorts ports) {
        all.define("file-exists?", 1, 1, given -> Files.exists(path(given)));
        all.define("delete-file", 1, 1, given -> {
            Files.delete(path(given));
            return Machine.UNSPECIFIED;
        });
        all.define("open-input-file", 1, 1, SystemProcedures::input);
        all.define("open-output-file", 1, 1, given -> ports.closeAtEnd(output(given)));
        all.define("open-binary-input-file", 1, 1, given -> new BinaryInPort(Files.newInputStream(path(given))));
        all.define(
                "open-binary-output-file",
                1,
                1,
                given -> ports.closeAtEnd(new BinaryOutPort(
                        Files.newOutputStream(path(given)),
                        gnu.kawa.io.Path.valueOf(path(given).toFile()))));
    }

    private static Object exit(Arguments given) {
        boolean isFlag = given.count() == 1 && given.get(0) instanceof Boolean;
        throw new Exit(isFlag ? (given.get(0).equals(true) ? 0 : 1) : given.within(0, -255, 255, 0) & 0xFF, null);
    }

    private static Path path(Arguments given) {
        return Path.of(given.string(0).toString());
    }

    private static InPort input(Arguments given) throws IOException {
        BufferedReader reader = Files.newBufferedReader(path(given), UTF_8);
        try {
            reader.mark(1);
            if (reader.read() != BYTE_ORDER_MARK) {
                reader.reset();
            }
        } catch (IOException unreadable) {
            reader.close();
            throw new IOException(
                    path(given) + ": " + JavaErrors.toErrorObject(unreadable).message(), unreadable);
        }
        return new InPort(reader);
    }

    private static OutPort output(Arguments given) throws IOException {
        return TextPort.ofFile(Files.newBufferedWriter(path(given), UTF_8));
    }
}
