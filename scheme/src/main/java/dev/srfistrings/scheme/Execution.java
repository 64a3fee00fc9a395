package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.TopLevel;
import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.mapping.Values;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of one program, on a thread of its own. */
final class Execution implements Machine.Raiser {
    static final int FAILED = 1;

    private final Backend backend;
    private final Program program;
    private final LibraryPath path;
    private final StandardPorts ports;
    private final Sources sources = new Sources();
    private final Machine machine = new Machine(this);
    private @Nullable Libraries libraries;

    Execution(Backend backend, Program program, List<Path> libraryFolders, StandardPorts ports) {
        this.backend = backend;
        this.program = program;
        this.path = new LibraryPath(libraryFolders, program.name());
        this.ports = ports;
    }

    int run(StringLibrary defaultLibrary) {
        BareLanguage.install();
        ports.install();
        int status = 0;
        try {
            evaluate(defaultLibrary);
        } catch (Exit exit) {
            status = exit.getMessage() == null ? exit.status() : fail(exit.getMessage());
        } catch (Malformed unreadable) {
            machine.reach(unreadable.line());
            status = fail(JavaErrors.toErrorObject(unreadable).describe());
        } catch (StackOverflowError tooDeep) {
            status = fail("the recursion is too deep");
        } catch (Abort abort) {
            throw abort.failure();
        } finally {
            ports.finish();
        }
        boolean hasFailed = ports.hasLostOutput() || (libraries != null && libraries.aTestHasFailed());
        return status == 0 && hasFailed ? FAILED : status;
    }

    private void evaluate(StringLibrary defaultLibrary) {
        // The imports decide what a literal is, so the source is read once to find them, and then in earnest.
        SourceReader scout = new SourceReader(sources, backend::text);
        List<Pair> scouted = scout.readAll(program.name(), program.source());
        List<StringLibrary> imported = Imports.stringLibrariesIn(scouted, name -> path.read(name, scout));
        StringLibrary unasked = defaultLibrary.suitedTo(scouted);
        StringKind kind = imported.stream()
                .map(StringLibrary::kind)
                .max(Comparator.naturalOrder())
                .orElse(unasked.kind());
        Context context = new Context(backend, kind, sources, machine);
        libraries = new Libraries(context, program, path, ports);
        TopLevel topLevel = libraries.programTopLevel();
        if (imported.isEmpty()) {
            topLevel.addImports(libraries.exports(unasked), true);
        }
        List<Pair> forms = context.reader().readAll(program.name(), program.source());
        libraries.anticipateTests(forms);
        Object result = machine.call(libraries.baseProcedure("%eval-each"), LList.makeList(forms), topLevel);
        if (program.writesResult()) {
            for (Object value : result instanceof Values<?> several ? several.getValues() : new Object[] {result}) {
                if (value != Machine.UNSPECIFIED) {
                    ports.writeLine(Printer.write(value));
                }
            }
        }
    }

    @Override
    public Object raise(Exception failure) {
        if (JavaErrors.isInternal(failure)) {
            throw new Abort((RuntimeException) failure);
        }
        if (failure instanceof Malformed malformed) {
            machine.reach(malformed.line());
        }
        return raise(JavaErrors.toErrorObject(failure));
    }

    @Override
    public Object raise(String problem, Object irritant) {
        return raise(ErrorObject.of(problem, irritant));
    }

    private Object raise(ErrorObject error) {
        if (libraries == null) {
            throw new Abort(new IllegalStateException(error.describe()));
        }
        return machine.call(libraries.baseProcedure("raise"), error);
    }

    private int fail(String message) {
        ports.report(sources.placeOf(machine.line()).orElse(new Place(program.name(), 1)) + ": " + message);
        return FAILED;
    }
}
