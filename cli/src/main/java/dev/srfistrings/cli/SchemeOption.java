package dev.srfistrings.cli;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.outside.OutsideScheme;
import dev.srfistrings.files.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A mixin for {@code --scheme}. */
final class SchemeOption {
    @Option(
            names = "--scheme",
            paramLabel = "NAME|CONFIG",
            description = "Judge a whole Scheme: guile, chez, kawa or a config file. May be repeated.")
    private List<String> sources = new ArrayList<>();

    private final Map<String, String> sourcesByName = new HashMap<>();

    boolean anyNamed() {
        return !sources.isEmpty();
    }

    /** Returns what the user gave for the Scheme of this name, if that was judged. */
    Optional<String> sourceOf(String name) {
        return Optional.ofNullable(sourcesByName.get(name));
    }

    /** Runs the rules on {@code backends} and then on the Schemes, all of which have to start before any rule runs. */
    TckRun judge(Console console, Tck tck, Map<String, Function<Rule, Verdict>> backends) {
        List<SchemeFile> files =
                new LinkedHashSet<>(sources).stream().map(SchemeFile::read).toList();
        Map<String, Function<Rule, Verdict>> judges = new LinkedHashMap<>(backends);
        List<OutsideScheme> schemes = new ArrayList<>();
        try {
            for (SchemeFile file : files) {
                if (judges.containsKey(file.name())) {
                    throw new InputException(file.source() + ": the name '" + file.name() + "' is taken in this run");
                }
                OutsideScheme scheme = new OutsideScheme(file.config());
                schemes.add(scheme);
                judges.put(file.name(), started(file, scheme, tck));
                sourcesByName.put(file.name(), file.source());
            }
            return TckRun.judge(console, tck, judges);
        } finally {
            schemes.forEach(OutsideScheme::close);
        }
    }

    private static Function<Rule, Verdict> started(SchemeFile file, OutsideScheme scheme, Tck tck) {
        try {
            for (String library :
                    tck.rules().stream().map(Rule::library).distinct().toList()) {
                scheme.start(library);
            }
        } catch (IOException failure) {
            throw file.unavailable(failure);
        }
        Function<Rule, Verdict> judge = scheme.judge(tck);
        return rule -> {
            try {
                return judge.apply(rule);
            } catch (UncheckedIOException failure) {
                throw new InputException(file.name() + ": " + failure.getMessage(), failure);
            }
        };
    }
}
