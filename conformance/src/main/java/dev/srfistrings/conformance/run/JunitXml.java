package dev.srfistrings.conformance.run;

import dev.srfistrings.conformance.Verdict;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** A run of the TCK in the JUnit XML that CI servers read: a suite for each implementation and library. */
public final class JunitXml {
    private enum Ending {
        PASSED,
        FAILED,
        SKIPPED
    }

    private record Case(String name, Ending ending, String message, Duration time) {}

    /** What XML 1.0 cannot hold even as a reference, and the carriage return, which a parser would change. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final XMLStreamWriter xml;

    private JunitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    public static String of(TckRun run) {
        StringWriter document = new StringWriter();
        try {
            new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(document)).write(suites(run));
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return document + "\n";
    }

    private static Map<String, List<Case>> suites(TckRun run) {
        Map<String, List<Case>> suites = new LinkedHashMap<>();
        run.verdicts()
                .forEach((name, own) -> TckRun.byLibrary(own)
                        .forEach((library, group) -> suites.put(
                                name + "." + library,
                                group.stream()
                                        .map(verdict -> caseOf(verdict, run.timeOf(name, verdict)))
                                        .toList())));
        for (String complaint : run.staleEntries()) {
            suites.computeIfAbsent("known-failures", name -> new ArrayList<>())
                    .add(new Case(complaint, Ending.FAILED, complaint, Duration.ZERO));
        }
        return suites;
    }

    private static Case caseOf(Verdict verdict, Duration time) {
        String id = verdict.rule().id();
        return switch (verdict.status()) {
            case PASS -> new Case(id, Ending.PASSED, "", time);
            case FAIL, UNEXPECTED_PASS -> new Case(id, Ending.FAILED, verdict.message(), time);
            case KNOWN_FAILURE -> new Case(id, Ending.SKIPPED, "known failure: " + verdict.message(), time);
            case UNSUPPORTED -> new Case(id, Ending.SKIPPED, "unsupported: " + verdict.message(), time);
        };
    }

    private void write(Map<String, List<Case>> suites) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        startGroup(
                "testsuites",
                "tck",
                suites.values().stream().flatMap(List::stream).toList());
        for (Map.Entry<String, List<Case>> suite : suites.entrySet()) {
            startGroup("testsuite", suite.getKey(), suite.getValue());
            // Jenkins's schema allows this on a suite alone.
            xml.writeAttribute("skipped", count(suite.getValue(), Ending.SKIPPED));
            for (Case each : suite.getValue()) {
                writeCase(suite.getKey(), each);
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void startGroup(String element, String name, List<Case> cases) throws XMLStreamException {
        start(element, name);
        xml.writeAttribute("tests", Integer.toString(cases.size()));
        xml.writeAttribute("failures", count(cases, Ending.FAILED));
        xml.writeAttribute("errors", "0");
        writeTime(cases.stream().map(Case::time).reduce(Duration.ZERO, Duration::plus));
    }

    private void writeTime(Duration time) throws XMLStreamException {
        xml.writeAttribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
    }

    private void writeCase(String suite, Case each) throws XMLStreamException {
        start("testcase", each.name());
        xml.writeAttribute("classname", writable(suite));
        writeTime(each.time());
        if (each.ending() != Ending.PASSED) {
            String message = writable(each.message());
            xml.writeStartElement(each.ending() == Ending.FAILED ? "failure" : "skipped");
            xml.writeAttribute("message", message.replaceAll("\\n *", "; "));
            xml.writeCharacters(message);
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void start(String element, String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", writable(name));
    }

    private static String count(List<Case> cases, Ending ending) {
        return Long.toString(
                cases.stream().filter(each -> each.ending() == ending).count());
    }

    /** Spells such a character as Scheme does in a string, so that a call can still be pasted. */
    private static String writable(String text) {
        return UNWRITABLE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        "\\x%x;".formatted(found.group().codePointAt(0))));
    }
}
