package dev.srfistrings.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.scheme.internal.CharSetLibrary;
import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.syntax.Forms;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.Scope;
import dev.srfistrings.scheme.internal.syntax.Syntax;
import dev.srfistrings.scheme.internal.syntax.TopLevel;
import gnu.lists.Pair;
import gnu.mapping.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The libraries of one run, by their names as {@code write} gives them. Each is bound when it is first wanted. */
final class Libraries {
    static final Map<String, String> SRFI_140_VARIANTS =
            Map.of("(srfi 140 base)", "(scheme base)", "(srfi 140 char)", "(scheme char)");

    private static final String CHAR_SETS = "(srfi 14)";
    private static final Set<String> CHAR_SET_NAMES = Set.of(
            CHAR_SETS, "(srfi 14 char-sets)", "(chibi char-set)", "(chibi char-set base)", "(chibi char-set full)");

    private final Context context;
    private final LibraryPath path;
    private final Map<Library, Map<String, Object>> bound = new HashMap<>();
    private final Map<String, Map<String, Object>> known = new HashMap<>();
    private final Set<String> loading = new HashSet<>();

    /** The names that a program sees without an import, and those of them and the others that are Java's. */
    private final Set<String> standardNames = new HashSet<>(List.of("import", "define-library", "test-begin"));

    private final Map<String, Object> inJava = new HashMap<>();

    /** Has {@code base.scm}, over {@link #inJava}. */
    private final TopLevel base = new TopLevel(inJava::get);

    private final TopLevel programTopLevel = newTopLevel();
    private boolean aTestHasFailed;

    Libraries(Context context, Program program, LibraryPath path, StandardPorts ports) {
        this.context = context;
        this.path = path;
        KawaLibraries.STANDARD.forEach(name -> inJava.putAll(KawaLibraries.exports(name)));
        inJava.putAll(charSets());
        standardNames.addAll(inJava.keySet());
        inJava.putAll(bind(context.kind().standardProcedures()));
        defineInJava(new Definitions(inJava), program, ports);
        Evaluation.run(context, Forms.begin(builtInSource("base.scm").orElseThrow()), base);
    }

    private void defineInJava(Definitions own, Program program, StandardPorts ports) {
        if (context.kind() == StringKind.MUTABLE) {
            own.define("string?", 1, 1, arguments -> arguments.get(0) instanceof MutableText);
        }
        DataProcedures.define(own);
        NumberProcedures.define(own);
        CharProcedures.define(own);
        ControlProcedures.define(own, context);
        Records.define(own);
        PortProcedures.define(own, context);
        SystemProcedures.define(own, context, program, ports);
        Evaluation.define(own, context, this);
        Shortcuts.addTo(inJava);
        own.define("%note-failed-test!", 0, 0, given -> aTestHasFailed = true);
        Stream.of(Syntax.Core.values()).forEach(core -> inJava.put(core.toString(), core));
        inJava.put("cond-expand", new CondExpand(this));
        inJava.put("include", new Include(context, false));
        inJava.put("include-ci", new Include(context, true));
        inJava.put("import", new Imports(this));
        inJava.put("define-library", new DefineLibrary(context, this, this::standard));
        inJava.put("test-begin", (Syntax.Macro) this::beginTests);
    }

    TopLevel programTopLevel() {
        return programTopLevel;
    }

    TopLevel newTopLevel() {
        return new TopLevel(this::standard);
    }

    Object baseProcedure(String name) {
        return requireNonNull(((Global) requireNonNull(base.find(name))).peek());
    }

    boolean aTestHasFailed() {
        return aTestHasFailed;
    }

    /** Returns whether a library can be imported. It runs none of the program's own. */
    boolean has(String name) {
        try {
            return known.containsKey(name)
                    || builtIn(name).isPresent()
                    || path.find(name).isPresent();
        } catch (UnsupportedOperationException lacking) {
            return false;
        }
    }

    /** Throws {@link UnsupportedOperationException} if it is a string library that the backend lacks. */
    Map<String, Object> exports(String name) {
        if (!known.containsKey(name)) {
            builtIn(name).ifPresentOrElse(exports -> define(name, exports), () -> load(name));
        }
        return requireNonNull(known.get(name));
    }

    Map<String, Object> exports(StringLibrary library) {
        return bind(library.procedures());
    }

    void define(String name, Map<String, Object> exports) {
        known.put(name, exports);
    }

    private void load(String name) {
        Path file = path.find(name).orElseThrow(() -> new Malformed("import: there is no library " + name));
        if (!loading.add(name)) {
            throw new Malformed("import: " + name + " imports itself");
        }
        try {
            Evaluation.run(context, Forms.begin(path.read(name, context.reader())), newTopLevel());
        } finally {
            loading.remove(name);
        }
        if (!known.containsKey(name)) {
            throw new Malformed("import: " + file + " does not define " + name);
        }
    }

    /** As in Kawa, a script that has {@code test-begin} may use SRFI 64 in the procedures that it defines before that. */
    void anticipateTests(List<Pair> script) {
        Set<String> keywords = new HashSet<>();
        Set<String> defined = new HashSet<>();
        Forms.walk(script, form -> {
            keywords.add(Forms.keyword(form));
            if (Forms.keyword(form).startsWith("define") && form.getCdr() instanceof Pair rest) {
                defined.add(rest.getCar() instanceof Symbol name ? name.getName() : Forms.keyword(rest.getCar()));
            }
        });
        boolean standsAlone = Collections.disjoint(keywords, List.of("import", "include", "include-ci", "load"));
        if (standsAlone && keywords.contains("test-begin") && !defined.contains("test-begin")) {
            importTests(programTopLevel, defined::contains);
        }
    }

    /** As in Kawa, the first {@code test-begin} brings in the rest of SRFI 64. */
    private Object beginTests(Pair form, Scope scope, int line) {
        importTests(scope.topLevel(), scope.topLevel()::defines);
        return ((Syntax.Macro) requireNonNull(exports("(srfi 64)").get("test-begin"))).rewrite(form, scope, line);
    }

    private void importTests(TopLevel topLevel, Predicate<String> isTaken) {
        Map<String, Object> tests = new HashMap<>(exports("(srfi 64)"));
        tests.keySet().removeIf(isTaken);
        topLevel.addImports(tests, false);
    }

    private @Nullable Object standard(String name) {
        return standardNames.contains(name) ? asBuiltIn(base.find(name)) : null;
    }

    /** What is written in Scheme is sealed, so that a program's {@code set!} does not reach it. */
    private static @Nullable Object asBuiltIn(@Nullable Object binding) {
        return binding instanceof Global global
                ? Global.builtIn(global.name(), () -> requireNonNull(global.peek()))
                : binding;
    }

    private Map<String, Object> bind(Library library) {
        Map<String, Object> exports = bound.get(library);
        if (exports == null) {
            exports = Adapters.bind(context.backend(), library);
            bound.put(library, exports);
            if (exports.containsKey("string-parse-start+end")) {
                base.addImports(
                        Map.of(
                                "%parse-start+end", requireNonNull(exports.get("string-parse-start+end")),
                                "%parse-final-start+end", requireNonNull(exports.get("string-parse-final-start+end"))),
                        false);
                exports.put("let-string-start+end", requireNonNull(base.find("let-string-start+end")));
            }
            if (library.equals(Library.CHIBI)) {
                for (String name : List.of("string-cursor->index", "string-index->cursor")) {
                    exports.putIfAbsent(
                            name, requireNonNull(bind(Library.SRFI_130).get(name)));
                }
            }
        }
        return exports;
    }

    private Optional<Map<String, Object>> builtIn(String asked) {
        String name = SRFI_140_VARIANTS.getOrDefault(asked, asked);
        if (KawaLibraries.has(name)) {
            Map<String, Object> exports = KawaLibraries.exports(name);
            exports.replaceAll((export, kawas) -> Objects.requireNonNullElse(
                    standardNames.contains(export) ? standard(export) : asBuiltIn(base.find(export)), kawas));
            return Optional.of(exports);
        }
        if (CHAR_SET_NAMES.contains(name)) {
            Map<String, Object> exports = new HashMap<>(charSets());
            if (name.startsWith("(chibi")) {
                exports.put("immutable-char-set", requireNonNull(exports.get("char-set-copy")));
            }
            return Optional.of(exports);
        }
        return StringLibrary.imported(name).map(this::exports).or(() -> inScheme(name));
    }

    private Optional<Map<String, Object>> inScheme(String name) {
        return builtInSource(LibraryPath.fileName(name)).map(forms -> {
            List<Object> clauses = Forms.items(((Pair) forms.get(0)).getCdr());
            Map<String, Object> exports =
                    new DefineLibrary(context, this, base::find).run(clauses.subList(1, clauses.size()), 0);
            exports.replaceAll((export, binding) -> requireNonNull(asBuiltIn(binding)));
            define(name, exports);
            return exports;
        });
    }

    private Optional<List<Object>> builtInSource(String file) {
        try (InputStream stream = Libraries.class.getResourceAsStream("lib/" + file)) {
            return stream == null
                    ? Optional.empty()
                    : Optional.of(context.reader().readBuiltIn(new String(stream.readAllBytes(), UTF_8)));
        } catch (IOException unreadable) {
            throw new Abort(new UncheckedIOException(unreadable));
        }
    }

    private Map<String, Object> charSets() {
        Map<String, Object> exports = known.get(CHAR_SETS);
        if (exports == null) {
            exports = Adapters.bind(
                    context.backend(),
                    Library.of("srfi-14", CharSetLibrary.class, backend -> new CharSetLibrary(context::string)));
            for (String name : CharSetLibrary.LINEAR_UPDATES) {
                exports.put(name + "!", requireNonNull(exports.get(name)));
            }
            for (Map.Entry<String, Supplier<CharSet>> set : StandardCharSets.BY_NAME.entrySet()) {
                String name = "char-set:" + set.getKey();
                exports.put(name, Global.builtIn(name, set.getValue()::get));
            }
            define(CHAR_SETS, exports);
        }
        return exports;
    }
}
