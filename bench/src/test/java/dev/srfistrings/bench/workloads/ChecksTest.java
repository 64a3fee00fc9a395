package dev.srfistrings.bench.workloads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.subjects.Document;
import dev.srfistrings.bench.subjects.Subject;
import dev.srfistrings.bench.subjects.Subjects;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checks and the model themselves. */
class ChecksTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"FOOTPRINT", "CONTROL_CONSTANT", "CONTROL_LINEAR"})
    void aSlightlyWrongSubjectIsRefused(Operation operation) {
        Input input = (operation.replaysTrace() ? BuiltIn.TYPING : BuiltIn.MIXED).create(200);
        Subject<?> wrong = spoiled(Subject.class, Subjects.of(new Case("jdk", operation, input)));

        for (Workload workload : Workloads.of(wrong, operation, input)) {
            assertThrows(WrongAnswer.class, workload.check()::run);
        }
    }

    @Test
    void anEditThatSpoilsEarlierVersionsIsRefused() {
        Subject<StringBuilder> inPlace = new Subject<>() {
            @Override
            public StringBuilder text(String string) {
                return new StringBuilder(string);
            }

            @Override
            public String string(StringBuilder text) {
                return text.toString();
            }

            @Override
            public StringBuilder replace(StringBuilder text, int start, int end, StringBuilder inserted) {
                return text.replace(start, end, inserted.toString());
            }
        };
        Workload workload = Workloads.of(inPlace, Operation.EDIT_TRACE_PERSISTENT, BuiltIn.TYPING.create(50))
                .get(0);

        assertTrue(assertThrows(WrongAnswer.class, workload.check()::run)
                .getMessage()
                .startsWith("the first version"));
    }

    @Test
    void samplesOfATraceGrowUntilTheyAreAllOfIt() {
        TraceInput trace = (TraceInput) BuiltIn.TYPING.create(10_000);
        Subject<?> jdk = Subjects.of(new Case("jdk", Operation.EDIT_TRACE, trace));
        Workload workload = Workloads.of(jdk, Operation.EDIT_TRACE, trace).get(0);

        assertEquals(1.0 / 16, workload.share(), 0.005);
        workload = workload.larger().get().larger().get();
        assertEquals(trace.edits().size(), workload.callsPerRound());
        assertEquals(1, workload.share());
    }

    @Test
    void theModelOfASessionCountsLinesAndUtf16Columns() {
        EditorSession session = new EditorSession(
                new TraceInput("keys", "a\r\n😀b\nc", List.of(new Edit(4, 3, "x\ny"), new Edit(2, 0, "z"))));

        assertEquals(
                List.of(
                        new EditorSession.Step(1, 2, 2, 1, "x\ny", 2, "y".hashCode(), null),
                        new EditorSession.Step(0, 2, 0, 2, "z", 1, "z".hashCode(), null)),
                session.steps);
        assertEquals("a\rz\n😀x\ny", session.end);
    }

    @Test
    void wordsWeighWhatTheyKeepAlive() {
        TextInput input = new TextInput("words", "abcdefg ".repeat(100));

        // A string and its array of seven bytes take 24 bytes each.
        assertEquals(
                48.0 / 8,
                Footprints.wordsBytesPerCodePoint(Subjects.of(new Case("jdk", Operation.FOOTPRINT, input)), input),
                0.01);
        assertEquals(
                null,
                Footprints.wordsBytesPerCodePoint(Subjects.of(new Case("limit", Operation.FOOTPRINT, input)), input));
    }

    @Test
    void theModelOfEditsAgreesWithAPlainList() {
        Random random = new Random(1);
        List<String> characters = new ArrayList<>(List.of("a", "😀"));
        List<Edit> edits = new ArrayList<>();
        for (int count = 0; count < 500; count++) {
            int position = random.nextInt(characters.size() + 1);
            int deleted = random.nextInt(Math.min(2, characters.size() - position) + 1);
            List<String> inserted = List.of("λ", "😁", "z").subList(0, random.nextInt(4));
            characters.subList(position, position + deleted).clear();
            characters.addAll(position, inserted);
            edits.add(new Edit(position, deleted, String.join("", inserted)));
        }

        assertEquals(String.join("", characters), EditModel.replay("a😀", edits));
    }

    /** Makes each timed method a little wrong, and leaves the conversions right. */
    private static <T> T spoiled(Class<T> type, Object right) {
        int[] calls = {0};
        InvocationHandler handler = (proxy, method, arguments) -> {
            String name = method.getName();
            if (name.equals("set") || (name.equals("replace") && type == Subject.Buffer.class)) {
                return calls[0]++ == 0 && !name.equals("set") ? method.invoke(right, 0, 0, "x") : null;
            }
            Object answer = method.invoke(right, arguments);
            if (Set.of(
                            "text",
                            "string",
                            "fields",
                            "characterIndex",
                            "array",
                            "end",
                            "width",
                            "length",
                            "charAt",
                            "edit")
                    .contains(name)) {
                return answer;
            }
            return switch (name) {
                case "buffer" -> spoiled(Subject.Buffer.class, answer);
                case "finder" -> spoiled(Subject.Finder.class, answer);
                case "document" -> spoiled(Document.class, answer);
                case "ref", "readEnds", "count" -> (int) answer + 2;
                case "find", "findLast", "contains" ->
                    (int) answer < 0 && arguments[arguments.length - 1].equals(0) ? 0 : -1;
                case "isPrefix", "isEqual", "isEqualIgnoringCase" -> !(boolean) answer;
                case "sumByCursor" -> (long) answer + 1;
                case "sort" -> {
                    Collections.reverse(Arrays.asList((Object[]) arguments[0]));
                    yield null;
                }
                case "compare" -> -(int) answer;
                case "hash" -> (int) answer + calls[0]++;
                case "split" -> new String[] {String.join(" ", (String[]) answer)};
                case "encode" -> new byte[((byte[]) answer).length];
                case "scan" -> {
                    ((IntConsumer) arguments[1]).accept('x');
                    yield null;
                }
                default -> answer + "x";
            };
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
