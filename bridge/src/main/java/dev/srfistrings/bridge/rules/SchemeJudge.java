package dev.srfistrings.bridge.rules;

import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.bridge.process.Session;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.run.Examinee;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.files.InputException;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.Scheme;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Holds a Scheme to the rules of the TCK. An error, a crash and a hang become a verdict. The first rule that is asked
 * for starts them all, in a lane for each core. For one thread at a time.
 */
public final class SchemeJudge implements Examinee {
    private static final int MOST_LANES = 4;

    /** A lane takes this many rules at a time, and the rest of the last one's procedure. */
    private static final int RULES_IN_A_BLOCK = 24;

    private final OutsideScheme scheme;
    private final Tck tck;
    private final Map<Rule, CompletableFuture<Lane.Judged>> pending = new HashMap<>();

    /** Throws {@link InputException}, here or as the cause of a rule's exception, if the Scheme does not start. */
    public SchemeJudge(OutsideScheme scheme, Tck tck) {
        scheme.prepare(tck.rules().stream().map(Rule::library).distinct().toList());
        this.scheme = scheme;
        this.tck = tck;
    }

    @Override
    public String name() {
        return scheme.file().name();
    }

    @Override
    public Optional<Scheme> scheme() {
        return Optional.of(scheme.describe());
    }

    @Override
    public @Nullable Replay replayOf(Rule rule) {
        return futureOf(rule).join().replay();
    }

    @Override
    public Verdict judge(Rule rule) {
        if (pending.isEmpty()) {
            startLanes();
        }
        return futureOf(rule).join().verdict();
    }

    private void startLanes() {
        Set<Edition> walking = walkingEditions();
        tck.rules().forEach(rule -> pending.put(rule, new CompletableFuture<>()));
        Queue<List<Rule>> blocks = new ConcurrentLinkedQueue<>(blocksOf(tck.rules()));
        for (int lane = 0; lane < Math.min(MOST_LANES, Runtime.getRuntime().availableProcessors()); lane++) {
            Thread thread = new Thread(() -> work(blocks, walking), "tck-lane");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void work(Queue<List<Rule>> blocks, Set<Edition> walking) {
        try (Lane lane = new Lane(scheme, tck, walking)) {
            for (List<Rule> block = blocks.poll(); block != null; block = blocks.poll()) {
                block.forEach(rule -> futureOf(rule).complete(lane.judge(rule)));
            }
        } catch (RuntimeException | Error fault) {
            blocks.clear();
            pending.values().forEach(future -> future.completeExceptionally(fault));
        }
    }

    private CompletableFuture<Lane.Judged> futureOf(Rule rule) {
        return Objects.requireNonNull(pending.get(rule), rule::id);
    }

    private Set<Edition> walkingEditions() {
        Set<Edition> walking = EnumSet.noneOf(Edition.class);
        for (Launcher launcher : scheme.launchers()) {
            try (Session session = new Session(launcher, List.of())) {
                if (launcher.edition() != Edition.SRFI_140_MSTRINGS && WalkProbe.walks(session)) {
                    walking.add(launcher.edition());
                }
            }
        }
        return walking;
    }

    private static List<List<Rule>> blocksOf(List<Rule> rules) {
        List<List<Rule>> blocks = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rules.size(); end++) {
            if (end == rules.size()
                    || (end - start >= RULES_IN_A_BLOCK
                            && !rules.get(end)
                                    .procedure()
                                    .equals(rules.get(end - 1).procedure()))) {
                blocks.add(rules.subList(start, end));
                start = end;
            }
        }
        return blocks;
    }
}
