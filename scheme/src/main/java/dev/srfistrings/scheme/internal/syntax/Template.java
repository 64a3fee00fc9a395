package dev.srfistrings.scheme.internal.syntax;

import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The right side of a rule. */
interface Template {
    Object fill(Map<Object, Object> matches, UnaryOperator<Object> rename);

    /** Reads a template, given how many ellipses each variable of its pattern is under. */
    record Parser(Predicate<Object> isEllipsis, Map<Object, Integer> depths) {
        Template parse(Object template) {
            return parse(template, 0, new HashSet<>());
        }

        /** The template is under {@code depth} ellipses. Its variables are added to {@code uses}. */
        private Template parse(Object template, int depth, Set<Use> uses) {
            if (Forms.isIdentifier(template)) {
                return parseName(template, depth, uses);
            }
            if (template instanceof FVector<?> vector) {
                Template items = parse(LList.makeList(vector), depth, uses);
                return (matches, rename) -> Forms.builtVector(Forms.items(items.fill(matches, rename)));
            }
            if (!(template instanceof Pair pair)) {
                return (matches, rename) -> template;
            }
            if (isEllipsis.test(pair.getCar()) && pair.getCdr() instanceof Pair escaped) {
                return new Parser(form -> false, depths).parse(escaped.getCar(), depth, uses);
            }
            return parseList(Forms.Spine.of(template), depth, uses);
        }

        private Template parseName(Object name, int depth, Set<Use> uses) {
            Integer needed = depths.get(name);
            if (isEllipsis.test(name)) {
                throw new Malformed("an ellipsis is out of place in a template");
            }
            if (needed == null) {
                return (matches, rename) -> rename.apply(name);
            }
            if (needed > depth) {
                throw new Malformed(name + " needs more ellipses in the template");
            }
            Use use = new Use(name, needed);
            uses.add(use);
            return (matches, rename) -> use.in(matches);
        }

        private Template parseList(Forms.Spine spine, int depth, Set<Use> uses) {
            List<Element> elements = new ArrayList<>();
            List<Object> items = spine.items();
            for (int index = 0, next; index < items.size(); index = next) {
                next = index + 1;
                while (next < items.size() && isEllipsis.test(items.get(next))) {
                    next++;
                }
                elements.add(parseElement(items.get(index), depth, next - index - 1, uses));
            }
            Template tail = parse(spine.tail(), depth, uses);
            return (matches, rename) -> {
                List<Object> filled = new ArrayList<>();
                for (Element element : elements) {
                    element.addTo(filled, matches, rename, 0);
                }
                return Forms.built(filled, tail.fill(matches, rename));
            };
        }

        private Element parseElement(Object item, int depth, int ellipsisCount, Set<Use> uses) {
            Set<Use> inside = new HashSet<>();
            Template each = parse(item, depth + ellipsisCount, inside);
            uses.addAll(inside);
            List<List<Use>> drivers = new ArrayList<>();
            for (int level = depth + ellipsisCount; level > depth; level--) {
                int most = inside.stream()
                        .mapToInt(use -> use.unclaimedDepth)
                        .max()
                        .orElse(0);
                if (most == 0) {
                    throw new Malformed("an ellipsis in a template follows nothing that repeats");
                }
                // A shallower variable waits for an outer ellipsis, as in SRFI 149.
                List<Use> stepping = inside.stream()
                        .filter(use -> use.unclaimedDepth == most)
                        .toList();
                stepping.forEach(use -> use.unclaimedDepth--);
                drivers.add(0, stepping);
            }
            return new Element(each, drivers);
        }
    }

    /** One place of a variable in a template. While an ellipsis repeats, it is the key of the current match. */
    final class Use {
        private final Object variable;
        private int unclaimedDepth;

        Use(Object variable, int depth) {
            this.variable = variable;
            this.unclaimedDepth = depth;
        }

        Object in(Map<Object, Object> matches) {
            return Objects.requireNonNull(matches.getOrDefault(this, matches.get(variable)));
        }
    }

    /** An item of a list, and for each ellipsis after it the variables that step. */
    record Element(Template each, List<List<Use>> drivers) {
        void addTo(List<Object> filled, Map<Object, Object> matches, UnaryOperator<Object> rename, int level) {
            if (level == drivers.size()) {
                filled.add(each.fill(matches, rename));
                return;
            }
            List<Use> uses = drivers.get(level);
            int count = repeats(uses.get(0), matches).size();
            Map<Object, Object> round = new HashMap<>(matches);
            for (Use use : uses) {
                if (repeats(use, matches).size() != count) {
                    throw new Malformed("the variables under one ellipsis have matched lists of different lengths");
                }
            }
            for (int index = 0; index < count; index++) {
                for (Use use : uses) {
                    round.put(use, repeats(use, matches).get(index));
                }
                addTo(filled, round, rename, level + 1);
            }
        }

        private static List<Object> repeats(Use use, Map<Object, Object> matches) {
            return ((MacroPattern.Repeats) use.in(matches)).matches();
        }
    }
}
