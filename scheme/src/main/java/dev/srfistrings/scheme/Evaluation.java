package dev.srfistrings.scheme;

import dev.srfistrings.files.TextFile;
import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.eval.Transfer;
import dev.srfistrings.scheme.internal.syntax.Expander;
import dev.srfistrings.scheme.internal.syntax.Forms;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.TopLevel;
import gnu.lists.LList;
import gnu.mapping.Procedure;
import java.nio.file.Path;

/** {@code eval}, its environments, and what {@code load} needs. */
final class Evaluation {
    private Evaluation() {}

    static void define(Definitions all, Context context, Libraries libraries) {
        Machine machine = context.machine();
        all.defineControl("eval", 1, 2, machine, given -> {
            TopLevel topLevel = given.optional(1, TopLevel.class, "an environment", libraries::programTopLevel);
            return machine.enter(compile(context, given.get(0), topLevel));
        });
        all.define("environment", 0, Definitions.ANY, given -> {
            TopLevel topLevel = libraries.newTopLevel();
            new Imports(libraries).declare(given.values(), topLevel, machine.line());
            return topLevel;
        });
        all.define("interaction-environment", 0, 0, given -> libraries.programTopLevel());
        all.define("scheme-report-environment", 0, 1, given -> libraries.newTopLevel());
        all.define("null-environment", 0, 1, given -> libraries.newTopLevel());
        all.define(
                "%read-forms",
                1, 1, given -> {
                    Path file = Path.of(given.string(0).toString());
                    return LList.makeList(context.reader()
                            .readAll(
                                    file.toString(), TextFile.readDocument(file).content()));
                });
    }

    /** Runs a form from Java. */
    static void run(Context context, Object form, TopLevel topLevel) {
        context.machine().call(compile(context, form, topLevel));
    }

    private static Procedure compile(Context context, Object form, TopLevel topLevel) {
        Machine machine = context.machine();
        int line = Forms.lineOf(form, 0);
        machine.reach(line);
        try {
            return machine.compile(Expander.expandAtTopLevel(form, topLevel, line));
        } catch (Malformed | Transfer programs) {
            throw programs;
        } catch (RuntimeException ours) {
            throw new Abort(ours);
        }
    }
}
