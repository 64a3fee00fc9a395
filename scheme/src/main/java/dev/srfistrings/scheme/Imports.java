package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.syntax.Forms;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.Syntax;
import dev.srfistrings.scheme.internal.syntax.TopLevel;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** R7RS's {@code import}. */
final class Imports implements Syntax.Declaration {
    private final Libraries libraries;

    Imports(Libraries libraries) {
        this.libraries = libraries;
    }

    /** Returns the string libraries that a program imports anywhere, also in the files that {@code read} finds. */
    static List<StringLibrary> stringLibrariesIn(List<Pair> program, Function<String, List<Pair>> read) {
        List<StringLibrary> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        Deque<List<Pair>> files = new ArrayDeque<>(List.of(program));
        while (!files.isEmpty()) {
            Forms.walk(files.pop(), form -> {
                for (Object set : Forms.keyword(form).equals("import") ? Forms.items(form.getCdr()) : List.of()) {
                    String name = libraryName(set);
                    if (seen.add(name)) {
                        StringLibrary.imported(Libraries.SRFI_140_VARIANTS.containsKey(name) ? "(srfi 140)" : name)
                                .ifPresentOrElse(found::add, () -> files.add(readIfSound(name, read)));
                    }
                }
            });
        }
        return found;
    }

    /** The import may be in a branch that is not taken. If it is taken, it reports the error. */
    private static List<Pair> readIfSound(String name, Function<String, List<Pair>> read) {
        try {
            return KawaLibraries.has(name) ? List.of() : read.apply(name);
        } catch (Malformed unreadable) {
            return List.of();
        }
    }

    @Override
    public void declare(List<Object> sets, TopLevel topLevel, int line) {
        for (Object form : sets) {
            Object set = Forms.plain(form);
            String name = libraryName(set);
            topLevel.addImports(
                    resolve(set), !KawaLibraries.has(name) && !Libraries.SRFI_140_VARIANTS.containsKey(name));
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

    private Map<String, Object> resolve(Object set) {
        Optional<Object> inner = innerSet(set);
        if (inner.isEmpty()) {
            return libraries.exports(libraryName(set));
        }
        Map<String, Object> offered = new HashMap<>(resolve(inner.get()));
        Map<String, Object> chosen = new HashMap<>();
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
                offered.forEach((name, binding) -> chosen.put(prefix + name, binding));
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

    private static Object take(Map<String, Object> offered, Object name, Object set) {
        Object binding = offered.remove(name(name));
        if (binding == null) {
            throw new Malformed("import: " + Printer.write(set) + " has no " + name(name));
        }
        return binding;
    }

    private static String name(Object form) {
        if (form instanceof Symbol symbol) {
            return symbol.getName();
        }
        throw new Malformed("import: expected a name, but found", form);
    }

    private static List<Object> exactly(int count, List<Object> forms, String expected) {
        if (forms.size() != count) {
            throw new Malformed("import: expected " + expected);
        }
        return forms;
    }
}
