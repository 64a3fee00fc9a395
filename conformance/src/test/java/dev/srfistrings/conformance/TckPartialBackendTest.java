package dev.srfistrings.conformance;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.partial.PartialSrfi13;
import dev.srfistrings.api.partial.PartialSrfi130;
import dev.srfistrings.api.partial.PartialSrfi135;
import dev.srfistrings.conformance.subject.PlainBackend;
import dev.srfistrings.inventory.Origin;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Backends that supply a procedure or two, and no mutable strings. */
class TckPartialBackendTest {
    private static final Backend SOUND = SoundBackend.INSTANCE;

    private record Few(UnaryOperator<Text> upcasing) implements Backend {
        @Override
        public String name() {
            return "few";
        }

        @Override
        public Text text(String string) {
            return PlainBackend.INSTANCE.text(string);
        }

        @Override
        public MutableText mutable(Textual content) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Srfi135 srfi135() {
            return new PartialSrfi135() {
                @Override
                public Text upcase(Textual s) {
                    return upcasing.apply(text(s.toString()));
                }
            };
        }

        @Override
        public Srfi13 srfi13() {
            return new PartialSrfi13() {
                @Override
                public int contains(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
                    return SOUND.srfi13().contains(s1, s2, start1, end1, start2, end2);
                }
            };
        }

        @Override
        public Srfi130 srfi130() {
            return new PartialSrfi130() {
                @Override
                public int count(Textual s, IntPredicate criterion, long start, long end) {
                    return SOUND.srfi130().count(s, criterion, start, end);
                }
            };
        }
    }

    @Test
    @Tag("slow")
    void whatIsSuppliedPassesAndTheRestIsUnsupported() {
        List<Verdict> verdicts = verdicts(new Few(SOUND.srfi135()::upcase), "*");

        assertEquals(
                List.of(),
                verdicts.stream()
                        .filter(verdict -> verdict.status() == Verdict.Status.FAIL)
                        .map(Verdict::message)
                        .toList());
        assertEquals(
                Set.of("string-contains", "string-count", "textual-upcase"),
                verdicts.stream()
                        .filter(verdict -> verdict.status() == Verdict.Status.PASS
                                && verdict.rule().library().startsWith("srfi"))
                        .map(verdict -> verdict.rule().procedure())
                        .collect(toSet()));
        assertEquals(
                List.of(),
                verdicts.stream()
                        .filter(verdict ->
                                verdict.rule().id().matches("srfi135.textual-upcase.*|srfi130.string-count.value")
                                        && verdict.status() != Verdict.Status.PASS)
                        .map(Verdict::message)
                        .toList());
    }

    @Test
    void aFaultInTheOneProcedureIsFound() {
        assertEquals(
                Verdict.Status.FAIL,
                verdicts(new Few(text -> text), "srfi135.textual-upcase.value")
                        .get(0)
                        .status());
    }

    @Test
    void aGuardAgainstOtherTypesIsNoStub() {
        Srfi135 guarded = new PartialSrfi135() {
            @Override
            public Text upcase(Textual s) {
                if (s instanceof Text text) {
                    return text;
                }
                throw new UnsupportedOperationException("only texts");
            }
        };

        assertEquals(Origin.OWN, Origin.of(SOUND, guarded, Srfi135.class, "upcase"));
        assertEquals(Origin.LACKING, Origin.of(SOUND, guarded, Srfi135.class, "downcase"));
    }

    @Test
    void refusingSomeInputIsAFaultAndNoLack() {
        Backend onlyAscii = new Few(text -> {
            if (text.codePoints().anyMatch(ch -> ch > 0x7F)) {
                throw new UnsupportedOperationException("only ASCII");
            }
            return SOUND.srfi135().upcase(text);
        });

        Verdict verdict = verdicts(onlyAscii, "srfi135.textual-upcase.value").get(0);
        assertEquals(Verdict.Status.FAIL, verdict.status());
        assertTrue(verdict.message().contains("only ASCII"), verdict::message);
    }

    private static List<Verdict> verdicts(Backend backend, String glob) {
        Tck tck = Tck.standard().withRules(glob);
        Function<Rule, Verdict> judge = tck.judge(backend, List.of());
        return tck.rules().stream().map(judge).toList();
    }
}
