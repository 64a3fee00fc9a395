package dev.srfistrings.scheme;

import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.syntax.Forms;
import dev.srfistrings.scheme.internal.syntax.Malformed;
import dev.srfistrings.scheme.internal.syntax.Scope;
import dev.srfistrings.scheme.internal.syntax.Syntax;
import gnu.lists.Pair;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** R7RS's {@code include} and {@code include-ci}. A name is relative to the file in which it stands. */
final class Include implements Syntax.Macro {
    private static final int MAX_DEPTH = 100;

    private final Context context;
    private final boolean foldsCase;
    private final Map<String, Integer> depthsByFile = new HashMap<>();

    Include(Context context, boolean foldsCase) {
        this.context = context;
        this.foldsCase = foldsCase;
    }

    @Override
    public Object rewrite(Pair form, Scope scope, int line) {
        return Forms.begin(read(Forms.items(form.getCdr()), line));
    }

    /** Returns the forms of the files, as {@link SourceReader#readAll} does. */
    List<Pair> read(List<Object> names, int line) {
        String keyword = foldsCase ? "include-ci" : "include";
        int depth = 1
                + context.sources()
                        .placeOf(line)
                        .map(place -> depthsByFile.get(place.file()))
                        .orElse(0);
        List<Pair> forms = new ArrayList<>();
        for (Object name : names) {
            if (!(name instanceof Textual)) {
                throw new Malformed(keyword + ": expected a file name, but found", name);
            }
            try {
                Path path = context.sources().resolve(line, name.toString()).normalize();
                if (depth > MAX_DEPTH) {
                    throw new Malformed(keyword + ": " + path + ": includes itself");
                }
                depthsByFile.put(path.toString(), depth);
                forms.addAll(context.reader().readFile(keyword, path, foldsCase ? "#!fold-case " : ""));
            } catch (InvalidPathException noSuchName) {
                throw new Malformed(keyword + ": " + noSuchName.getMessage());
            }
        }
        return forms;
    }
}
