package dev.srfistrings.conformance;

import static dev.srfistrings.conformance.AlteredBackend.REAL;
import static dev.srfistrings.conformance.AlteredBackend.where;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.Verdict.Failure;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The kit against backends that are wrong on purpose.  */
class TckFaultsTest {
    private static final Tck STRICT = Tck.standard().withStrict(true);

    @Test
    void aFailureSaysAllThatItTakesToReproduceIt() {
        Backend utf16 =
                where("length", (method, args, real) -> args[0].toString().length());

        assertEquals(
                """
                srfi135.textual-length.value: It counts characters.
                  call:     (textual-length "😀")
                  expected: 1
                  actual:   2
                  seed:     135
                  spec:     https://srfi.schemers.org/srfi-135/srfi-135.html#textual-length""", run(STRICT, "srfi135.textual-length.value", utf16).get(0).message());
    }

    @Test
    void anExceptionIsQuotedOnOneLineWithItsPlace() {
        Backend throwing = where("length", (method, args, real) -> {
            IllegalStateException thrown = new IllegalStateException("a\0\nb");
            thrown.setStackTrace(new StackTraceElement[] {
                new StackTraceElement("java.util.Objects", "checkIndex", "Objects.java", 1),
                new StackTraceElement("com.example.Rope", "length", "Rope.java", 7)
            });
            throw thrown;
        });

        String message =
                run(STRICT, "srfi135.textual-length.value", throwing).get(0).message();

        assertTrue(
                message.contains(
                        "IllegalStateException: a\\x0;\\xa;b\n  at:       com.example.Rope.length(Rope.java:7)\n  seed"),
                message);
    }

    @Test
    void aLineMayAlsoEndAtUnicodesOtherLineEnds() {
        Backend generous = where("readLine", (method, args, real) -> {
            Object line = real.call();
            return line instanceof Text text ? REAL.text(text.toString().split("\\R", -1)[0]) : line;
        });

        assertEquals(List.of(), failedIds(STRICT, "srfi140.read-line.value", generous));
    }

    @Test
    void anImmutableResultIsWrongOnlyWhereSrfi130AsksForANewString() {
        for (String method : List.of("join", "reverse", "replicate", "concatenate")) {
            Backend frozen = where(method, (called, args, real) -> unchangeable((MutableText) real.call()));
            String rule = "srfi130.string-" + method + ".own-storage";

            assertEquals(method.equals("concatenate") ? List.of(rule) : List.of(), failedIds(STRICT, rule, frozen));
        }
    }

    private static Object unchangeable(MutableText string) {
        return Proxy.newProxyInstance(
                MutableText.class.getClassLoader(), new Class<?>[] {MutableText.class}, (proxy, method, args) -> {
                    if (Set.of("set", "replace", "append").contains(method.getName())) {
                        throw new UnsupportedOperationException("immutable");
                    }
                    return method.invoke(string, args);
                });
    }

    @Test
    void findsAnIgnoredEndOfTheSecondRange() {
        Backend wrong = where("prefixLength", (method, args, real) -> {
            if (args.length == 6) {
                args[5] = ((Textual) args[1]).length();
            }
            return real.call();
        });

        assertEquals(
                new Failure("(string-prefix-length \"a\" \"a\" 0 1 0 0)", "0", "1"),
                failure("srfi13.string-prefix-length.value", wrong));
    }

    @Test
    void findsAFaultBeyondTheEdgeOfAChunk() {
        Backend wrong = where("toUtf8", (method, args, real) -> {
            byte[] bytes = (byte[]) real.call();
            if (bytes.length > 256) {
                bytes[256] ^= 1;
            }
            return bytes;
        });

        String call = failure("srfi140.string->utf8.value", wrong).call();

        assertTrue(call.matches("\\(string->utf8 \"[abAé€😀]{65,257}\"\\)"), call);
    }

    @Test
    void findsACopyThatIsItsArgument() {
        Backend wrong = where(
                "concatenate",
                (method, args, real) ->
                        args[0] instanceof List<?> list && list.size() == 1 ? list.get(0) : real.call());

        Failure failure = failure("srfi130.string-concatenate.fresh-result", wrong);

        assertEquals(List.of("\"a\"", "\"!\""), List.of(failure.expected(), failure.actual()), failure.call());
        assertEquals(
                "(\"!\")",
                failure("srfi130.string-concatenate.own-storage", wrong).actual());
    }

    @Test
    void findsAForwardCopyInALongRunOfEdits() {
        Backend wrong = where("copyInto", (method, args, real) -> {
            for (int index = (int) args[3]; index < (int) args[4]; index++) {
                ((MutableText) args[0]).set((int) args[1] + index - (int) args[3], ((Textual) args[2]).ref(index));
            }
            return null;
        });

        String call = failure("srfi13.string-copy!.edit-run", wrong).call();

        assertTrue(call.contains("(string-copy! ") && call.length() < 450, call);
    }

    @Test
    void namesTheOwnerOfAForeignStringThatIsRefused() {
        Class<?> own = REAL.text("").getClass().getSuperclass();
        Backend wrong = where("isNull", (method, args, real) -> ((Textual) own.cast(args[0])).isEmpty());

        String message = run(STRICT, "srfi140.string-null?.foreign-arguments", wrong)
                .get(0)
                .message();

        assertTrue(message.contains("comes from the kit's own Textual"), message);
        assertTrue(message.contains("actual:   an error: java.lang.ClassCastException"), message);
    }

    @Test
    void aBadRangeThatIsToleratedFailsOnlyTheStrictRule() {
        Backend lenient = where("take", (method, args, real) -> {
            args[1] = Math.max(0, (int) args[1]);
            return real.call();
        });

        assertEquals(List.of(), failedIds(Tck.standard(), "srfi13.string-take.*", lenient));
        assertEquals(
                new Failure("(string-take \"\" -1)", "an error", "\"\""),
                failure("srfi13.string-take.refuses-bad-numbers", lenient));
    }

    @Test
    void aWrongBuilderOfArgumentsDoesNotGetOthersAccused() {
        Backend wrong = where("substringShared", (method, args, real) -> REAL.mutable(REAL.text("oops")));

        assertEquals(List.of(), failedIds(STRICT, "srfi13.string-pad.*", wrong));
        assertEquals("\"oops\"", failure("srfi13.substring/shared.value", wrong).actual());
    }

    @Test
    void anOverflowIsNoSignalAndAHangCostsOneRule() {
        Backend overflowing = where("join", (method, args, real) -> {
            throw new StackOverflowError();
        });
        Backend hanging = where("isNull", (method, args, real) -> {
            new CountDownLatch(1).await();
            return false;
        });

        assertEquals(
                "java.lang.StackOverflowError",
                failure("srfi13.string-join.strict-infix-signals", overflowing).actual());
        List<Verdict> verdicts = run(STRICT.withTimeout(Duration.ofMillis(50)), "*null?.only-empty", hanging);
        assertEquals(4, verdicts.size());
        verdicts.forEach(
                verdict -> assertEquals("no answer in 50 ms", verdict.failure().actual()));
    }

    @Test
    void aBackendThatIsOnlySlowOnLongStringsIsNotAccused() {
        Backend quadratic = where("reverse", (method, args, real) -> {
            long length = ((Textual) args[0]).length();
            Thread.sleep(length * length / 1_000_000);
            return real.call();
        });

        Verdict verdict = run(STRICT.withTimeout(Duration.ofSeconds(2)), "srfi130.string-reverse.sizes", quadratic)
                .get(0);

        assertEquals(Verdict.Status.UNSUPPORTED, verdict.status(), verdict.message());
    }

    @Test
    void aLoopThatIgnoresInterruptsCostsOneRule() throws InterruptedException {
        AtomicReference<Thread> spinner = new AtomicReference<>();
        AtomicBoolean released = new AtomicBoolean();
        Backend looping = where("textLength", (method, args, real) -> {
            spinner.set(Thread.currentThread());
            while (!released.get()) {
                Thread.onSpinWait();
            }
            return 0;
        });

        try {
            Verdict verdict = run(STRICT.withTimeout(Duration.ofMillis(500)), "srfi135.text-length.value", looping)
                    .get(0);

            assertEquals("no answer in 500 ms", verdict.failure().actual());
            assertEquals(List.of(), failedIds(STRICT, "srfi135.text?.*", looping));
            if (Runtime.version().feature() < 20) {
                spinner.get().join(60_000);
                assertFalse(spinner.get().isAlive());
            }
        } finally {
            released.set(true);
        }
    }

    @Test
    void aBackendThatCannotEvenMakeAStringFailsEachRuleInTurn() {
        for (Throwable thrown :
                List.of(new IllegalStateException("no"), new NoClassDefFoundError("no"), new IOException("no"))) {
            Backend throwing = AlteredBackend.of((method, args, real) -> {
                if (Set.of("text", "mutable").contains(method.getName())) {
                    throw thrown;
                }
                return real.call();
            });

            for (Verdict verdict : run(Tck.standard(), "*-take.*", throwing)) {
                boolean restsOnValue = verdict.message().startsWith("it cannot be judged while");
                assertTrue(
                        verdict.status() == Verdict.Status.FAIL
                                || restsOnValue
                                || verdict.rule().id().endsWith(".foreign-arguments"),
                        verdict::toString);
            }
            assertEquals(
                    Set.of(Verdict.Status.FAIL),
                    run(Tck.standard(), "*-take.value", throwing).stream()
                            .map(Verdict::status)
                            .collect(toSet()));
        }
    }

    @Test
    void aBrokenGuestDoesNotGetItsHostAccused() {
        for (String broken : List.of("text", "mutable")) {
            Backend guest = where(broken, (method, args, real) -> {
                throw new NoClassDefFoundError("broken");
            });
            Function<Rule, Verdict> judge = STRICT.judge(new SoundBackend("host"), List.of(guest));

            for (String glob : List.of(
                    "*-reverse!.foreign-arguments", "*.text-ref.foreign-arguments", "*.substring.java-contract")) {
                Verdict verdict = judge.apply(STRICT.withRules(glob).rules().get(0));
                assertEquals(Verdict.Status.PASS, verdict.status(), verdict.message());
            }
        }
    }

    @Test
    void caseDoesNotDependOnTheDefaultLocale() {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            for (String glob :
                    List.of("*case.value", "*case*.no-*", "*.full-folding", "*-ci=*.value", "*.one-to-one")) {
                assertEquals(List.of(), failedIds(STRICT, glob, REAL));
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aNullResultIsAFailure() {
        assertEquals(
                "#f",
                failure("srfi135.textual-take.value", where("take", (method, args, real) -> null))
                        .actual());
    }

    @Test
    void whatIsMissingIsUnsupportedAndTheRestIsJudged() {
        Backend partial = AlteredBackend.of((method, args, real) -> {
            if (Set.of("srfi13", "srfi130", "srfi140").contains(method.getName())) {
                throw new UnsupportedOperationException("not here");
            }
            return real.call();
        });
        Backend noInternals = where("internals", (method, args, real) -> {
            throw new UnsupportedOperationException();
        });

        for (Verdict verdict : run(STRICT, "*-pad.*", partial)) {
            boolean supplied = verdict.rule().library().equals("srfi-135");
            assertEquals(supplied ? Verdict.Status.PASS : Verdict.Status.UNSUPPORTED, verdict.status());
        }
        run(STRICT, "*kmp*", noInternals)
                .forEach(verdict -> assertEquals(Verdict.Status.UNSUPPORTED, verdict.status()));
    }

    private static Failure failure(String id, Backend backend) {
        Verdict verdict = run(STRICT, id, backend).get(0);
        assertEquals(Verdict.Status.FAIL, verdict.status());
        return verdict.failure();
    }

    private static List<String> failedIds(Tck tck, String glob, Backend backend) {
        return run(tck, glob, backend).stream()
                .filter(verdict -> verdict.status() != Verdict.Status.PASS)
                .map(verdict -> verdict.rule().id())
                .toList();
    }

    private static List<Verdict> run(Tck tck, String glob, Backend backend) {
        Tck selected = tck.withRules(glob);
        assertTrue(!selected.rules().isEmpty(), glob);
        return selected.rules().stream().map(selected.judge(backend, List.of())).toList();
    }
}
