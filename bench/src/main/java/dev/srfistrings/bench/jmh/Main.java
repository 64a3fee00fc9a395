package dev.srfistrings.bench.jmh;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Peer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** JMH's own command line. Unless told otherwise it times every backend on the class path, and the JDK. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        org.openjdk.jmh.Main.main(arguments(List.of(args)).toArray(String[]::new));
    }

    /** An operation's id, such as ref-random, also selects its benchmark. */
    static List<String> arguments(List<String> given) {
        List<String> arguments = new ArrayList<>(given);
        try {
            CommandLineOptions options = new CommandLineOptions(given.toArray(String[]::new));
            for (Operation operation : Operation.values()) {
                if (options.getIncludes().contains(operation.id())
                        || options.getExcludes().contains(operation.id())) {
                    Collections.replaceAll(arguments, operation.id(), "\\." + operation.methodName() + "$");
                }
            }
            if (!options.getParameter("subject").hasValue()) {
                Stream<String> subjects =
                        Stream.concat(Backend.all().stream().map(Backend::name), Stream.of(Peer.JDK.id()));
                arguments.addAll(List.of("-p", subjects.collect(joining(",", "subject=", ""))));
            }
        } catch (CommandLineOptionException e) {
            // JMH says what is wrong with them.
        }
        return arguments;
    }
}
