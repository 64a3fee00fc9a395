package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.HashMap;
import java.util.Map;

/**
 * Literals, and the string procedures of R7RS that SRFI 130, SRFI 135 and the dialects take for granted. They use only {@link Backend}
 * and {@link MutableText}, so that a backend with a single SRFI can be judged.
 */
public final class BaseStrings {
    private BaseStrings() {}

    public static Textual literal(Edition edition, Backend backend, Str chars) {
        return edition.isSrfi140() ? text(backend, chars) : mutable(backend, chars);
    }

    private static MutableText mutable(Backend backend, Str chars) {
        return backend instanceof PlainBackend
                ? PlainBackend.mutable(chars.toArray())
                : mutable(backend, text(backend, chars));
    }

    /** A backend that has only texts gets the kit's strings, which its procedures have to accept. */
    static MutableText mutable(Backend backend, Textual content) {
        try {
            return backend.mutable(content);
        } catch (UnsupportedOperationException lacking) {
            return PlainBackend.mutable(content.toCodePoints(0, content.length()));
        }
    }

    private static Text text(Backend backend, Str chars) {
        return backend instanceof PlainBackend ? PlainBackend.text(chars.toArray()) : backend.text(chars.toString());
    }

    /** Returns {@code library}, with each of these procedures that it lacks. */
    public static Map<String, Datum.Callable> addTo(Map<String, Datum.Callable> library, Backend backend) {
        Map<String, Datum.Callable> all = new HashMap<>();
        all.put("string?", args -> args[0] instanceof MutableText);
        all.put("string-length", args -> ((Textual) args[0]).length());
        all.put("string-ref", args -> new Datum.Char(((Textual) args[0]).ref((int) args[1])));
        all.put(
                "make-string",
                args -> mutable(backend, Str.of(((Datum.Char) args[1]).scalar()).cycled((int) args[0])));
        all.put("string-copy", args -> mutable(backend, (Textual) args[0]));
        all.put("substring", args -> {
            int[] chars = ((Textual) args[0]).toCodePoints((int) args[1], (int) args[2]);
            return mutable(backend, Str.owning(chars));
        });
        all.put("string-append", args -> {
            if (backend instanceof PlainBackend) {
                return PlainBackend.joined(args);
            }
            MutableText whole = mutable(backend, backend.text(""));
            for (Object part : args) {
                whole.append((Textual) part);
            }
            return whole;
        });
        all.put("string-set!", args -> {
            ((MutableText) args[0]).set((int) args[1], ((Datum.Char) args[2]).scalar());
            return Datum.Marker.UNSPECIFIED;
        });
        all.put("string-fill!", args -> {
            MutableText target = (MutableText) args[0];
            String fill = Character.toString(((Datum.Char) args[1]).scalar());
            target.replace(0, target.length(), backend.text(fill.repeat(target.length())));
            return Datum.Marker.UNSPECIFIED;
        });
        all.putAll(library);
        return all;
    }
}
