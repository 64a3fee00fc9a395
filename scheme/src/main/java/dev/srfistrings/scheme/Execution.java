package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import gnu.bytecode.ArrayClassLoader;
import gnu.lists.Pair;
import gnu.mapping.Values;
import java.util.Comparator;
import java.util.List;

/** One run of one program, on a thread of its own. */
final class Execution {
    private static final int FAILED = 1;

    private final Backend backend;
    private final Program program;
    private final StandardPorts ports;
    private final Sources sources = new Sources();
    private Place currentForm;

    Execution(Backend backend, Program program, StandardPorts ports) {
        this.backend = backend;
        this.program = program;
        this.ports = ports;
        this.currentForm = new Place(program.name(), 1);
    }

    int run(StringLibrary defaultLibrary) {
        // Each form becomes a class, which later forms find through this loader.
        Thread.currentThread().setContextClassLoader(new ArrayClassLoader(Execution.class.getClassLoader()));
        BareLanguage.install();
        ports.install();
        try {
            evaluate(defaultLibrary);
            return 0;
        } catch (Exit exit) {
            return exit.status();
        } catch (Raised uncaught) {
            return fail(uncaught.place().orElse(currentForm), uncaught.describe());
        } catch (StackOverflowError tooDeep) {
            return fail(sources.placeOf(tooDeep).orElse(currentForm), "the recursion is too deep");
        } finally {
            ports.finish();
        }
    }

    private void evaluate(StringLibrary defaultLibrary) {
        // The imports decide what a literal is, so the source is read once to find them, and then in earnest.
        List<StringLibrary> imported = Imports.stringLibrariesIn(read(StringKind.ISTRINGS));
        StringKind kind = imported.stream()
                .map(StringLibrary::kind)
                .max(Comparator.naturalOrder())
                .orElse(defaultLibrary.kind());
        Context context = Context.of(backend, kind, sources);
        Libraries libraries = new Libraries(context, program, ports);
        TopLevel topLevel = new TopLevel(context, libraries);
        if (imported.isEmpty()) {
            topLevel.addStringLibrary(libraries.exports(defaultLibrary));
        }
        List<Pair> forms = read(kind);
        topLevel.expect(forms);
        Object result = Values.empty;
        for (Pair form : forms) {
            currentForm = sources.placeOf(form).orElse(currentForm);
            result = context.conditions().unhandled(() -> topLevel.evaluate(form));
        }
        if (program.writesResult()) {
            for (Object value : result instanceof Values<?> several ? several.getValues() : new Object[] {result}) {
                ports.writeLine(Printer.write(value));
            }
        }
    }

    private List<Pair> read(StringKind kind) {
        return new SourceReader(sources, characters -> kind.literal(backend, characters))
                .readAll(program.name(), program.source());
    }

    private int fail(Place place, String message) {
        ports.report(place + ": " + message);
        return FAILED;
    }
}
