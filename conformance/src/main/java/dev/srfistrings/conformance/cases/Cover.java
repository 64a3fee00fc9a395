package dev.srfistrings.conformance.cases;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/** Picks few candidates that between them show every trait that any shows. */
final class Cover {
    /** Something that a candidate may show. Testing it may take the model, so that is put off. */
    record Trait(List<?> key, BooleanSupplier isShown) {
        static Trait shown(Object... key) {
            return new Trait(List.of(key), () -> true);
        }

        static Trait shownIf(BooleanSupplier test, Object... key) {
            return new Trait(List.of(key), test);
        }
    }

    /** Most procedures cannot show most traits. */
    private static final int MOST_MISSES = 24;

    private Cover() {}

    /** Returns a test that remembers its outcome. */
    static BooleanSupplier once(BooleanSupplier test) {
        Boolean[] outcome = new Boolean[1];
        return () -> {
            if (outcome[0] == null) {
                outcome[0] = test.getAsBoolean();
            }
            return outcome[0];
        };
    }

    static <T> List<T> of(Stream<T> candidates, Function<T, List<Trait>> traits) {
        Map<List<?>, Integer> misses = new HashMap<>();
        Set<List<?>> covered = new HashSet<>();
        Map<T, Set<List<?>>> picked = new LinkedHashMap<>();
        candidates.forEach(candidate -> {
            List<Trait> offered = traits.apply(candidate);
            for (Trait trait : offered) {
                if (covered.contains(trait.key()) || misses.getOrDefault(trait.key(), 0) >= MOST_MISSES) {
                    continue;
                }
                if (trait.isShown().getAsBoolean()) {
                    picked.put(candidate, shownOf(offered));
                    covered.addAll(picked.get(candidate));
                    return;
                }
                misses.merge(trait.key(), 1, Integer::sum);
            }
        });
        return withoutSpares(picked);
    }

    private static Set<List<?>> shownOf(List<Trait> traits) {
        return traits.stream()
                .filter(trait -> trait.isShown().getAsBoolean())
                .map(Trait::key)
                .collect(toSet());
    }

    private static <T> List<T> withoutSpares(Map<T, Set<List<?>>> picked) {
        Map<List<?>, Integer> holders = new HashMap<>();
        picked.values().forEach(keys -> keys.forEach(key -> holders.merge(key, 1, Integer::sum)));
        List<T> needed = new ArrayList<>();
        picked.forEach((candidate, keys) -> {
            if (keys.stream().allMatch(key -> holders.getOrDefault(key, 0) > 1)) {
                keys.forEach(key -> holders.merge(key, -1, Integer::sum));
            } else {
                needed.add(candidate);
            }
        });
        return needed;
    }
}
