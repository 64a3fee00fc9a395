package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.cases.Reach;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Prepares the next rules on another core while one is being judged. Only the model runs there, so the subject still
 * sees one call at a time.
 */
public final class Lookahead {
    /** Those of a few procedures, which evens out the heavy ones. */
    private static final int RULES_AHEAD = 48;

    private static final ExecutorService WORKER =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "tck-lookahead");
                thread.setDaemon(true);
                return thread;
            });

    private final List<Rule> rules;
    private final Map<Rule, Integer> places = new HashMap<>();
    private final Map<Rule, Preparation> pending = new ConcurrentHashMap<>();

    /** The rules are expected in this order, though any other works too. */
    public Lookahead(List<Rule> rules) {
        this.rules = rules;
        rules.forEach(rule -> places.put(rule, places.size()));
    }

    Trial trialOf(Rule rule) {
        Trial trial = Objects.requireNonNull(Catalog.all().get(rule), () -> "not a rule of the TCK: " + rule.id());
        Preparation preparation = pending.remove(rule);
        return preparation == null || preparation.isTaken.compareAndSet(false, true)
                ? trial
                : preparation.result.join();
    }

    /** Goes no further than the library, which is all that the subject is known to have. */
    void prepareAfter(Rule judged, Reach reach) {
        int place = places.getOrDefault(judged, rules.size());
        for (int next = place + 1; next < Math.min(rules.size(), place + RULES_AHEAD); next++) {
            if (rules.get(next).library().equals(judged.library()) && pending.size() < RULES_AHEAD) {
                pending.computeIfAbsent(
                        rules.get(next),
                        rule -> new Preparation(
                                Objects.requireNonNull(Catalog.all().get(rule)), reach));
            }
        }
    }

    private static final class Preparation {
        final AtomicBoolean isTaken = new AtomicBoolean();
        final CompletableFuture<Trial> result;

        /** Whatever goes wrong here goes wrong again when the trial runs, and is reported then. */
        Preparation(Trial trial, Reach reach) {
            result = CompletableFuture.supplyAsync(
                            () -> isTaken.compareAndSet(false, true) ? trial.preparedFor(reach) : trial, WORKER)
                    .exceptionally(fault -> trial);
        }
    }
}
