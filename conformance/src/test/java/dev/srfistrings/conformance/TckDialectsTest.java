package dev.srfistrings.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.dialects.Chibi;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The dialects over a backend that has only SRFI 130. */
class TckDialectsTest {
    private final Backend backend = SoundBackend.INSTANCE;
    private final Text word = backend.text("a😀c");

    @Test
    @Tag("slow")
    void chibiWorksWhereCursorsAreIndexes() {
        Backend plain = new IndexCursorsOnly(backend);

        assertEquals(3, Chibi.on(plain).cursorEnd(word));
        assertEquals(-1, Chibi.on(plain).cursorToIndex(word, Chibi.on(plain).cursorPrev(word, 0)));
        assertEquals(List.of(Verdict.Status.PASS), statuses(plain, "chibi"));
    }

    @Test
    void aDialectWithoutItsSrfiIsUnsupported() {
        assertEquals(List.of(Verdict.Status.UNSUPPORTED), statuses(new IndexCursorsOnly(backend), "gauche", "vaquero"));
    }

    private static List<Verdict.Status> statuses(Backend subject, String... libraries) {
        Tck tck = Tck.standard().withLibraries(List.of(libraries));
        return tck.rules().stream()
                .map(tck.judge(subject, List.of()))
                .map(Verdict::status)
                .distinct()
                .toList();
    }

    /** Has SRFI 130 alone, and answers every cursor as an index. */
    private record IndexCursorsOnly(Backend base) implements Backend {
        @Override
        public String name() {
            return "indexes";
        }

        @Override
        public Text text(String string) {
            return base.text(string);
        }

        @Override
        public MutableText mutable(Textual content) {
            return base.mutable(content);
        }

        @Override
        public Srfi130 srfi130() {
            Srfi130 library = base.srfi130();
            return (Srfi130) Proxy.newProxyInstance(
                    Srfi130.class.getClassLoader(), new Class<?>[] {Srfi130.class}, (self, method, arguments) -> {
                        try {
                            Object result = method.invoke(library, arguments);
                            return library.isCursor(result)
                                    ? (Object) (long) library.cursorToIndex((Textual) arguments[0], (Long) result)
                                    : result;
                        } catch (InvocationTargetException wrapper) {
                            throw wrapper.getCause();
                        }
                    });
        }
    }
}
