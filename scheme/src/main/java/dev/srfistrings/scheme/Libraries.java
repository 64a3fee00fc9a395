package dev.srfistrings.scheme;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.scheme.internal.CharSetLibrary;
import gnu.mapping.Location;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The libraries of one run, by their names as {@code write} gives them. Each is bound when it is first wanted. */
final class Libraries {
    static final Map<String, String> SRFI_140_VARIANTS =
            Map.of("(srfi 140 base)", "(scheme base)", "(srfi 140 char)", "(scheme char)");

    private static final String CHAR_SETS = "(srfi 14)";

    private final Context context;
    private final Macros macros;
    private final Map<Library, Map<String, Location<?>>> bound = new HashMap<>();
    private final Map<String, Map<String, Location<?>>> known = new HashMap<>();

    /** What stands in for a binding of the same name in any of Kawa's libraries. */
    private final Map<String, Location<?>> replacements = new HashMap<>();

    Libraries(Context context, Program program, StandardPorts ports) {
        this.context = context;
        this.macros = new Macros(context, this);
        replacements.putAll(bind(context.kind().standardProcedures()));
        Definitions own = new Definitions(context, replacements);
        if (context.kind() == StringKind.MUTABLE) {
            own.define("string?", 1, 1, arguments -> arguments.get(0) instanceof MutableText);
        }
        DataProcedures.define(own);
        ControlProcedures.define(own, context);
        PortProcedures.define(own, context);
        SystemProcedures.define(own, context, program, ports);
        replacements.put("guard", macros.named("guard"));
        replacements.put("define-record-type", macros.named("define-record-type"));
        replacements.put("cond-expand", Constant.of(new CondExpand()));
        replacements.put("include", Constant.of(new Include(false)));
        replacements.put("include-ci", Constant.of(new Include(true)));
    }

    Map<String, Location<?>> alwaysVisible() {
        Map<String, Location<?>> visible = new HashMap<>(find(CHAR_SETS).orElseThrow());
        KawaLibraries.STANDARD.forEach(name -> visible.putAll(find(name).orElseThrow()));
        visible.put("import", Constant.of(new Imports()));
        visible.put("define-library", Constant.of(new DefineLibrary()));
        return visible;
    }

    /** Throws {@link UnsupportedOperationException} if it is a string library that the backend lacks. */
    Optional<Map<String, Location<?>>> find(String name) {
        if (!known.containsKey(name)) {
            builtIn(SRFI_140_VARIANTS.getOrDefault(name, name)).ifPresent(exports -> known.put(name, exports));
        }
        return Optional.ofNullable(known.get(name));
    }

    void define(String name, Map<String, Location<?>> exports) {
        known.put(name, exports);
    }

    Map<String, Location<?>> exports(StringLibrary library) {
        return bind(library.procedures());
    }

    Map<String, Location<?>> bind(Library library) {
        return bound.computeIfAbsent(library, unbound -> {
            Map<String, Location<?>> exports = new HashMap<>();
            library.bind(context.backend(), KawaHost.INSTANCE)
                    .forEach((name, procedure) -> exports.put(
                            name,
                            new Constant(() ->
                                    context.primitive(name, Adapters.adapt(context.backend(), name, procedure)))));
            if (exports.containsKey("string-parse-start+end")) {
                exports.put("let-string-start+end", macros.named("let-string-start+end"));
            }
            return exports;
        });
    }

    private Optional<Map<String, Location<?>>> builtIn(String name) {
        if (KawaLibraries.has(name)) {
            Map<String, Location<?>> exports = KawaLibraries.exports(name);
            exports.replaceAll((export, kawas) -> replacements.containsKey(export)
                    ? replacements.get(export)
                    : DataProcedures.withOurEquality(context, export, kawas));
            return Optional.of(exports);
        }
        if (name.equals(CHAR_SETS) || name.equals("(srfi 14 char-sets)")) {
            return Optional.of(charSets());
        }
        return StringLibrary.imported(name).map(this::exports);
    }

    private Map<String, Location<?>> charSets() {
        Map<String, Location<?>> exports = new HashMap<>(
                bind(Library.of("srfi-14", CharSetLibrary.class, backend -> new CharSetLibrary(context::string))));
        CharSetLibrary.LINEAR_UPDATES.forEach(name -> exports.put(name + "!", exports.get(name)));
        StandardCharSets.BY_NAME.forEach((name, set) -> exports.put("char-set:" + name, new Constant(set::get)));
        return exports;
    }
}
