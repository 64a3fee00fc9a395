package dev.srfistrings.bench.workloads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.bench.Strangers;
import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.inputs.Typist;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Peer;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.subjects.Subjects;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every subject's every operation against the model, so that no peer is refused for a fault of its adapter. */
class AnswersTest {
    static Stream<String> subjects() {
        Stream<String> backends = Backend.all().stream()
                .filter(backend -> !(backend instanceof Strangers.Plain))
                .map(Backend::name);
        return Stream.concat(backends, Arrays.stream(Peer.values()).map(Peer::id));
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void agreesWithTheModel(String subject) {
        Map<String, String> faults = new TreeMap<>();
        for (Case work :
                Plan.cross(List.of(subject), EnumSet.complementOf(EnumSet.of(Operation.FOOTPRINT)), inputs())) {
            try {
                if (work.isPossible()) {
                    Workloads.of(Subjects.of(work), work.operation(), work.input())
                            .forEach(AnswersTest::checkAndRun);
                }
            } catch (RuntimeException e) {
                if (e instanceof UnsupportedOperationException
                        && (subject.equals("eclipse")
                                || (subject.equals("bifurcan") && work.operation() == Operation.PROGRAM_EDITOR))
                        && work.input().hasAstral()) {
                    continue;
                }
                faults.merge(work.operation().id(), work + ": " + e, (first, next) -> first + "\n" + next);
            }
        }

        assertEquals(Set.of(), faults.keySet(), faults::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"array", "rope", "utf8", "jdk"})
    void aDocumentFollowsEditsThatJoinAndSplitLineEnds(String subject) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<String> pieces = List.of("\r", "\n", "\r\n", "ab", "😀", "");
            List<Edit> edits = new ArrayList<>();
            for (int size = 0;
                    edits.size() < 200;
                    size += edits.get(edits.size() - 1).growth()) {
                int position = random.nextInt(size + 1);
                edits.add(new Edit(
                        position,
                        random.nextInt(Math.min(2, size - position) + 1) * random.nextInt(2),
                        pieces.get(random.nextInt(pieces.size()))));
            }
            Case work = new Case(subject, Operation.PROGRAM_EDITOR, new TraceInput("line ends", "", edits));

            Workloads.of(Subjects.of(work), work.operation(), work.input()).forEach(AnswersTest::checkAndRun);
        }
    }

    private static void checkAndRun(Workload workload) {
        workload.check().run();
        workload.loop().run(Sinks.create(), 3);
        if (workload.larger() != null) {
            checkAndRun(workload.larger().get());
        }
    }

    private static List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        for (BuiltIn builtIn : BuiltIn.values()) {
            IntStream.of(1, 16, 1_500).forEach(size -> inputs.add(builtIn.create(size)));
        }
        inputs.add(new TextInput("one letter", "a".repeat(100)));
        inputs.add(
                new TextInput("all of ASCII", new String(IntStream.range(0, 128).toArray(), 0, 128)));
        inputs.add(new TextInput("awkward", " straße  ŉ ﬁ 𐐨 "));
        inputs.add(new TraceInput(
                "astral", "ab", List.of(new Edit(1, 0, "😀λ"), new Edit(2, 2, "x"), new Edit(0, 3, ""))));
        inputs.add(Typist.type((TextInput) BuiltIn.MIXED.create(900), 600));
        inputs.add(Typist.type(new TextInput("CRLF", "ab\r\n".repeat(200)), 600));
        return inputs;
    }
}
