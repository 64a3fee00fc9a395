package dev.srfistrings.scheme;

import gnu.lists.Pair;
import gnu.mapping.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kawa.lang.Translator;

/** R7RS's {@code import}. Kawa's own would bring back its string procedures. */
final class Imports extends TopLevelSyntax {
    Imports() {
        super("import");
    }

    /** Returns the string libraries that a program imports anywhere. */
    static List<StringLibrary> stringLibrariesIn(List<?> forms) {
        List<StringLibrary> found = new ArrayList<>();
        Forms.walk(forms, form -> {
            if (Forms.keyword(form).equals("import")) {
                for (Object set : Forms.items(form.getCdr())) {
                    String name = libraryName(set);
                    StringLibrary.imported(Libraries.SRFI_140_VARIANTS.containsKey(name) ? "(srfi 140)" : name)
                            .ifPresent(found::add);
                }
            }
        });
        return found;
    }

    @Override
    void declare(List<Object> sets, TopLevel topLevel, Translator translator) {
        addAll(sets, topLevel);
    }

    static void addAll(List<Object> sets, TopLevel topLevel) {
        for (Object set : sets) {
            Map<String, Location<?>> bindings = resolve(set, topLevel.libraries());
            if (KawaLibraries.has(libraryName(set)) || Libraries.SRFI_140_VARIANTS.containsKey(libraryName(set))) {
                topLevel.add(bindings);
            } else {
                topLevel.addStringLibrary(bindings);
            }
        }
    }

    private static String libraryName(Object set) {
        return innerSet(set).map(Imports::libraryName).orElseGet(() -> Printer.write(set));
    }

    private static Optional<Object> innerSet(Object set) {
        List<Object> parts = Forms.items(set);
        return Forms.keyword(set).matches("only|except|prefix|rename")
                        && parts.size() > 1
                        && parts.get(1) instanceof Pair
                ? Optional.of(parts.get(1))
                : Optional.empty();
    }

    private static Map<String, Location<?>> resolve(Object set, Libraries libraries) {
        Optional<Object> inner = innerSet(set);
        if (inner.isEmpty()) {
            return libraries
                    .find(libraryName(set))
                    .orElseThrow(() -> new Malformed("there is no library " + libraryName(set)));
        }
        Map<String, Location<?>> offered = new HashMap<>(resolve(inner.get(), libraries));
        Map<String, Location<?>> chosen = new HashMap<>();
        List<Object> operands = Forms.items(set).stream().skip(2).toList();
        switch (Forms.keyword(set)) {
            case "only" ->
                operands.stream().distinct().forEach(name -> chosen.put(name(name), take(offered, name, inner.get())));
            case "except" -> {
                operands.forEach(name -> take(offered, name, inner.get()));
                chosen.putAll(offered);
            }
            case "prefix" -> {
                String prefix = name(exactly(1, operands, "one prefix").get(0));
                offered.forEach((name, location) -> chosen.put(prefix + name, location));
            }
            default -> {
                for (Object operand : operands) {
                    List<Object> names = exactly(2, Forms.items(operand), "an old name and a new one");
                    chosen.put(name(names.get(1)), take(offered, names.get(0), inner.get()));
                }
                offered.forEach(chosen::putIfAbsent);
            }
        }
        return chosen;
    }

    private static Location<?> take(Map<String, Location<?>> offered, Object name, Object set) {
        Location<?> location = offered.remove(name(name));
        if (location == null) {
            throw new Malformed(Printer.write(set) + " has no " + name(name));
        }
        return location;
    }
}
