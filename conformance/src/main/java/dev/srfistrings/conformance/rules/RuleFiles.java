package dev.srfistrings.conformance.rules;

import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Rule.Strength;
import dev.srfistrings.conformance.cases.Claim;
import dev.srfistrings.conformance.generate.Calls;
import dev.srfistrings.conformance.generate.EditRun;
import dev.srfistrings.conformance.generate.Signature;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Entry;
import dev.srfistrings.inventory.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one library's rules, starting from its {@code contents.scm}. A file under {@code shared} uses common names,
 * and is respelled for the library that includes it. {@code docs/writing-rules.md} describes the forms.
 */
final class RuleFiles {
    private static final int PROPERTY_TRIES = 120;
    private static final int LAW_TRIES = 50;
    private static final int EDIT_RUNS = 8;

    private final Edition edition;
    private final Map<Rule, Trial> trials = new LinkedHashMap<>();
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, String> sections = new HashMap<>();
    private final Map<String, String> anchors = new HashMap<>();
    private final Map<String, Rule> rulesById = new HashMap<>();
    private final Set<String> mayShare = new HashSet<>();
    private final Set<String> withProperty = new HashSet<>();
    private final Set<String> undressed = new HashSet<>();
    private final Set<String> macros = new HashSet<>();
    private final Map<String, List<Claim>> claims = new LinkedHashMap<>();
    private final Map<String, List<Claim>> effects = new HashMap<>();

    /** The one link of a library that is no SRFI. */
    private @Nullable String page;

    private RuleFiles(Edition edition) {
        this.edition = edition;
        edition.library().entries().forEach(entry -> entries.put(entry.identifier(), entry));
    }

    static Map<Rule, Trial> read(Edition edition, Function<String, String> files) {
        RuleFiles rules = new RuleFiles(edition);
        rules.include(edition.library().name() + "/contents", files);
        List<String> missing = rules.entries.keySet().stream()
                .filter(name -> !rules.withProperty.contains(name))
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            throw new IllegalStateException(edition.library() + " has procedures without a rule: " + missing);
        }
        rules.claims.forEach(
                (name, claims) -> new Probing(rules, Objects.requireNonNull(rules.entries.get(name)), claims)
                        .addAll(rules.effects.getOrDefault(name, List.of()), rules.mayShare.contains(name)));
        return rules.trials;
    }

    private void include(String file, Function<String, String> files) {
        Map<String, List<?>> spellings = new HashMap<>();
        if (file.startsWith("shared/")) {
            edition.spellings().forEach((common, own) -> spellings.put(common, form(own)));
        }
        for (Object datum : Parser.parseAll(files.apply(file))) {
            List<?> form = (List<?>) Data.substitute(datum, spellings);
            String head = text(form.get(0));
            List<?> rest = form.subList(1, form.size());
            switch (head) {
                case "include" -> rest.forEach(name -> include(text(name), files));
                case "section" -> rest.stream().skip(1).forEach(name -> sections.put(text(name), text(rest.get(0))));
                case "anchor" -> rest.stream().skip(1).forEach(name -> anchors.put(text(name), text(rest.get(0))));
                case "page" -> page = text(rest.get(0));
                case "define" -> spellings.put(text(rest.get(0)), rest.subList(1, 2));
                case "undressed" -> undressed.addAll(Data.symbolsIn(rest));
                case "syntax" -> macros.addAll(Data.symbolsIn(rest));
                case "may-share" -> mayShare.addAll(Data.symbolsIn(rest));
                case "property" -> addProperties(rest, Property.Goal.AGREE, true);
                case "law" -> addProperties(rest, Property.Goal.LAW, true);
                case "effect" -> addProperties(rest, Property.Goal.AGREE, false);
                case "re-entry" -> addReentry(text(rest.get(0)), text(rest.get(1)), rest.subList(2, rest.size()));
                case "edit-run" ->
                    add(
                            text(rest.get(0)),
                            "edit-run",
                            Strength.MUST,
                            text(rest.get(1)),
                            new Property(
                                    edition,
                                    draw -> EditRun.generate(edition, draw),
                                    Property.Goal.AGREE,
                                    EDIT_RUNS,
                                    false));
                default -> addExamples(rest, Strength.valueOf(head.toUpperCase(Locale.ROOT)));
            }
        }
    }

    private void addProperties(List<?> form, Property.Goal goal, boolean isOfValue) {
        Map<String, List<Claim>> register = isOfValue ? claims : effects;
        List<Object> arguments = new ArrayList<>((List<?>) form.get(3));
        int slash = arguments.indexOf(symbol("/"));
        arguments.remove(symbol("/"));
        Object template = form.size() > 4 ? form.get(4) : symbol("CALL");
        // A dialect is a thin layer, and its SRFI's own rules try what lies below.
        boolean isDialect = Library.DIALECTS.contains(edition.library());
        for (String name : Data.symbolsIn(form.get(0))) {
            Signature signature =
                    new Signature(edition, name, arguments, slash < 0 ? arguments.size() : slash, template);
            boolean first = isOfValue && withProperty.add(name);
            Claim claim = new Claim(signature, goal == Property.Goal.LAW);
            if (!undressed.contains(text(form.get(1)))) {
                register.computeIfAbsent(name, absent -> new ArrayList<>()).add(claim);
            }
            add(
                    name,
                    text(form.get(1)),
                    Strength.MUST,
                    text(form.get(2)),
                    new Property(
                                    edition,
                                    draw -> Calls.generate(signature, draw),
                                    goal,
                                    first && !isDialect ? PROPERTY_TRIES : LAW_TRIES,
                                    false)
                            .withFixedCalls(claim::plainCalls));
            if (first) {
                new Derived(this, claim, goal)
                        .addAll(Objects.requireNonNull(entries.get(name)), mayShare.contains(name));
            }
        }
    }

    private void addReentry(String name, String sentence, List<?> examples) {
        List<Check> checks = checks(name, examples);
        add(name, "re-entry", Strength.MUST, sentence, new Reentry(checks));
        if (edition == Edition.SRFI_140) {
            List<Check> variants = checks.stream()
                    .map(check -> new Check(Edition.SRFI_140_MSTRINGS, check.expression(), check.accepted()))
                    .toList();
            add(name, "mstrings-re-entry", Strength.MUST, sentence, new Reentry(variants));
        }
    }

    private void addExamples(List<?> form, Strength strength) {
        for (String name : Data.symbolsIn(form.get(0))) {
            add(
                    name,
                    text(form.get(1)),
                    strength,
                    text(form.get(2)),
                    new Examples(checks(name, form.subList(3, form.size()))));
        }
    }

    private List<Check> checks(String name, List<?> examples) {
        List<Check> checks = new ArrayList<>();
        for (int slot = 0; slot < examples.size(); slot += 3) {
            if (!examples.get(slot + 1).equals(symbol("=>"))) {
                throw new IllegalStateException("no => after " + Printer.print(examples.get(slot)));
            }
            Object expression = Data.substitute(examples.get(slot), Map.of("PROC", form(name)));
            checks.add(new Check(edition, expression, accepted(examples.get(slot + 2))));
        }
        return checks;
    }

    private static List<?> accepted(Object expected) {
        if (expected instanceof List<?> list && list.indexOf(symbol("one-of")) == 0) {
            return list.subList(1, list.size());
        }
        return expected.equals(symbol("error")) ? List.of() : List.of(expected);
    }

    /** If a rule file has taken the id of a rule that is made for all procedures, that rule does both. */
    void add(String procedure, String point, Strength strength, String sentence, Trial trial) {
        String library = edition.library().name();
        String section = sections.get(procedure);
        if (section == null || !(entries.containsKey(procedure) || macros.contains(procedure))) {
            throw new IllegalStateException(library + " has no section with a procedure " + procedure);
        }
        String name = entries.containsKey(procedure) ? entries.get(procedure).name() : procedure;
        String id = library.replace("-", "") + "." + name + "." + point;
        String anchor = anchors.getOrDefault(
                procedure, procedure.replace("->", "2").replace("?", "-p").replace("/cursor", "-w-cursor"));
        String link = "https://srfi.schemers.org/" + library + "/" + library + ".html"
                + (anchor.isEmpty() ? "" : "#" + anchor.replace("<", "%3C").replace(">", "%3E"));
        Rule rule = new Rule(id, library, name, strength, sentence, section, page == null ? link : page);
        trials.merge(rulesById.computeIfAbsent(id, absent -> rule), trial, Trial::andThen);
    }

    private static String text(Object datum) {
        return datum instanceof Datum.Symbol symbol ? symbol.name() : datum.toString();
    }
}
