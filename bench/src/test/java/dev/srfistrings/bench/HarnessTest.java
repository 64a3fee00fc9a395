package dev.srfistrings.bench;

import static dev.srfistrings.bench.plan.Operation.FOOTPRINT;
import static dev.srfistrings.bench.plan.Operation.REF_RANDOM;
import static dev.srfistrings.bench.plan.Operation.SCAN;
import static dev.srfistrings.bench.plan.Operation.SLICE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Outcome.Cause;
import dev.srfistrings.bench.plan.Pace;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.plan.Profilers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real forks, at a pace too hurried to mean anything: these tests look at shapes and never at times. */
@Tag("slow")
class HarnessTest {
    private static final Input MIXED = BuiltIn.MIXED.create(1_000);
    private static final Pace SHARED = new Pace(true, 1, 1, 1, 1, 3, 5, 1, 120);

    @Test
    void poolsTheIterationsOfAllForksAndLeavesNothingBehind() throws Exception {
        Case slice = new Case("jdk", SLICE, MIXED);

        Outcome outcome = run(new Pace(false, 2, 2, 1, 1, 3, 5, 1, 120), slice).get(slice);

        Outcome.Timed timed = assertInstanceOf(Outcome.Timed.class, outcome);
        assertEquals(2, timed.forks());
        assertTrue(timed.nanos() > 0 && timed.errorNanos() >= 0, timed::toString);
        assertTrue(timed.bytesAllocated() > 1_000 && timed.bytesAllocated() < 4_000, "500 characters in UTF-16");
        String json = Harness.jmhJson(List.of(timed)).replaceAll("\\s", "");
        assertTrue(
                json.startsWith("[{") && json.contains("\"benchmark\":\"dev.srfistrings.bench.jmh.Single.slice\""),
                json);
        assertTrue(json.matches(".*\"rawData\":\\[\\[[^]]+],\\[[^]]+]].*"), json);
        Matcher folder = Pattern.compile("-Djava.io.tmpdir=([^\"]+)").matcher(timed.jmhJson());
        assertTrue(folder.find());
        assertFalse(Files.exists(Path.of(folder.group(1))));
        assertEquals(0, ProcessHandle.current().children().count());
    }

    @Test
    void timesWhatAStrangerHasAndNamesWhatItLacks() throws Exception {
        Case scan = new Case("plain", SCAN, MIXED);
        Case slice = new Case("plain", SLICE, MIXED);
        Case footprint = new Case("plain", FOOTPRINT, MIXED);
        Case peer = new Case("limit", SLICE, MIXED);

        Map<Case, Outcome> outcomes = run(SHARED, slice, scan, footprint, peer);

        assertInstanceOf(Outcome.Timed.class, outcomes.get(scan));
        assertRefused(Cause.LACKS, "SRFI 135", outcomes.get(slice));
        assertRefused(Cause.LACKS, "lacks", outcomes.get(peer));
        Outcome.Weighed weighed = assertInstanceOf(Outcome.Weighed.class, outcomes.get(footprint));
        assertEquals(4.04, weighed.bytesPerCodePoint(), 0.03, "an int[] and two headers, without the shared table");
    }

    @Test
    void refusesWrongAnswersAndGoesOnAfterAForkDies() throws Exception {
        Case quits = new Case("quitter", SCAN, MIXED);
        Case scan = new Case("utf16", SCAN, MIXED);
        Case read = new Case("utf16", REF_RANDOM, MIXED);

        Map<Case, Outcome> outcomes = run(SHARED, quits, scan, read);

        assertRefused(Cause.THROWS, "exit code 7", outcomes.get(quits));
        assertRefused(Cause.WRONG, "the digest of the scan", outcomes.get(scan));
        assertRefused(Cause.WRONG, "character 0", outcomes.get(read));
    }

    @Test
    void givesUpOnASubjectThatHangs() throws Exception {
        Case hangs = new Case("sleeper", SCAN, MIXED);

        assertRefused(
                Cause.TOO_SLOW,
                "1 s",
                run(new Pace(true, 1, 1, 1, 1, 3, 5, 1, 1), hangs).get(hangs));
        assertEquals(0, ProcessHandle.current().children().count());
    }

    @Test
    void blamesNoSubjectForAJvmThatWillNotStart() {
        Plan plan = new Plan(List.of(new Case("plain", SCAN, MIXED)), SHARED);

        Exception refusal = assertThrows(
                Harness.ForkRefused.class, () -> Harness.run(plan, options("-XX:+NoSuchFlag"), (work, outcome) -> {}));

        assertTrue(refusal.getMessage().contains("NoSuchFlag"), refusal.getMessage());
    }

    @Test
    void subjectsTakeTurnsAndAProfilersFindingsArePooled() throws Exception {
        List<String> starts = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        Plan plan = new Plan(
                List.of(new Case("plain", SCAN, MIXED), new Case("limit", SCAN, MIXED)),
                new Pace(false, 2, 2, 1, 1, 3, 5, 1, 120));

        Harness.run(plan, options("-XX:-AlwaysPreTouch", "gc"), new Harness.Listener() {
            @Override
            public void started(Case work) {
                starts.add(work.subject());
            }

            @Override
            public void finished(Case work, Outcome outcome) {
                outcomes.add(outcome);
            }
        });

        assertEquals(List.of("plain", "limit", "plain", "limit"), starts);
        Outcome.Timed timed = assertInstanceOf(Outcome.Timed.class, outcomes.get(0));
        assertTrue(timed.profile().stream().anyMatch(line -> line.startsWith("gc.alloc.rate.norm")), timed::toString);
        assertTrue(timed.jmhJson().contains("gc.alloc.rate.norm"));
    }

    @Test
    void aSubjectThatDiesInOtherWorkIsStillTimed() throws Exception {
        Case scan = new Case("fragile", SCAN, MIXED);

        assertFalse(assertInstanceOf(Outcome.Timed.class, run(SHARED, scan).get(scan))
                .isPractised());
    }

    private static Map<Case, Outcome> run(Pace pace, Case... cases) throws Exception {
        Map<Case, Outcome> outcomes = new HashMap<>();
        Harness.run(
                new Plan(List.of(cases), pace),
                options("-XX:-AlwaysPreTouch"),
                (work, outcome) -> assertNull(outcomes.put(work, outcome), "a second outcome"));
        return outcomes;
    }

    private static ForkOptions options(String jvmArgument, String... profilers) {
        List<Path> classpath = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        return new ForkOptions(classpath, List.of(jvmArgument), false, new Profilers(List.of(profilers)));
    }

    private static void assertRefused(Cause cause, String part, Outcome outcome) {
        Outcome.Refused refused = assertInstanceOf(Outcome.Refused.class, outcome);
        assertEquals(cause, refused.cause(), refused.reason());
        assertTrue(refused.reason().contains(part), refused.reason());
    }
}
