import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns the CycloneDX plugin's list into the archive's notices, and fails on a licence that is not allowed. The build
 * runs this file with the bundled jars as its class path.
 */
final class Notices {
    private static final String OWN_GROUP = "dev.srfistrings";
    private static final Pattern LEGAL_FILE = Pattern.compile(
            "(?i)(.*/)?(([^/]*-)?(licen[sc]e|notice|copying|copyright|third-party)(\\.txt|\\.md)?|about\\.html)");
    private static final Pattern COPYRIGHT_LINE = Pattern.compile("Copyright (\\([cC]\\) )?\\d{4}.*");
    private static final String PREFACE = """
            Third-party notices

            The jars below are other projects' work, and are in lib/ unchanged. The other jars there are this project's.
            The source of each is to be had from the project named with it. Where a standard text leaves the year and
            the holder blank, the jar's copyright lines fill them in. bom.json has the same list in CycloneDX form.
            """;

    private final Properties facts = new Properties();
    private final List<String> problems = new ArrayList<>();
    private final Path inputs;
    private final Path output;

    private Notices(Path factsFile, Path inputs, Path output) throws IOException {
        try (Reader reader = Files.newBufferedReader(factsFile)) {
            facts.load(reader);
        }
        this.inputs = inputs;
        this.output = output;
    }

    /** Takes the file of facts, the folder that Maven has filled, and the folder to write. */
    public static void main(String[] args) throws IOException {
        Notices notices = new Notices(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
        notices.writeAll();
        notices.problems.forEach(problem -> System.err.println("[ERROR] " + problem + "; see " + args[0]));
        System.exit(notices.problems.isEmpty() ? 0 : 1);
    }

    private void writeAll() throws IOException {
        clearOutput();
        ObjectMapper json = new ObjectMapper();
        JsonNode bom = json.readTree(inputs.resolve("bom.json").toFile());
        Map<String, ObjectNode> byJar = new TreeMap<>();
        for (JsonNode component : bom.path("components")) {
            if (!component.path("group").asText().equals(OWN_GROUP)) {
                byJar.put(stem(component) + ".jar", (ObjectNode) component);
            }
        }
        StringBuilder text = new StringBuilder(PREFACE);
        for (Map.Entry<String, ObjectNode> jar : byJar.entrySet()) {
            text.append('\n').append(jar.getKey()).append('\n');
            notice(jar.getKey(), jar.getValue())
                    .forEach(line -> text.append("  ").append(line).append('\n'));
        }
        write("THIRD-PARTY-NOTICES.txt", text.toString().getBytes(UTF_8));
        write("bom.json", (bom.toPrettyString().replace("\r\n", "\n") + "\n").getBytes(UTF_8));
    }

    /** Writes the texts for one jar, and returns the lines of its notice. */
    private List<String> notice(String jarName, ObjectNode component) throws IOException {
        String name = component.path("name").asText();
        String licence = settleLicence(component);
        List<String> licences = new ArrayList<>(List.of(licence));
        licences.addAll(listed(name + ".contains"));
        if (!listed("allowed").containsAll(licences)) {
            problems.add(jarName + ": the licence " + licences + " is not allowed");
            return List.of();
        }

        List<String> lines = new ArrayList<>();
        lines.add("Licence: " + licence);
        lines.add("Maven: " + component.path("group").asText() + ":" + name + ":"
                + component.path("version").asText());
        for (JsonNode reference : component.path("externalReferences")) {
            switch (reference.path("type").asText()) {
                case "website" -> lines.add("Project: " + reference.path("url").asText());
                case "vcs" -> lines.add("Source: " + reference.path("url").asText());
                default -> {}
            }
        }
        try (JarFile jar = new JarFile(onClassPath(jarName))) {
            List<String> ownTexts = copyLegalFiles(jar, "licences/" + stem(component) + "/");
            for (String id : licences) {
                // The standard texts have no exceptions, so one with an exception must come from the jar.
                if (!id.contains(" WITH ")) {
                    lines.add("Text: " + copyStandardText(id));
                } else if (ownTexts.stream().noneMatch(path -> path.endsWith("/LICENSE"))) {
                    problems.add(jarName + ": it has no text of " + id);
                }
            }
            ownTexts.forEach(path -> lines.add("Text: " + path));
            SortedSet<String> copyrights = copyrights(jar, component);
            if (copyrights.isEmpty() && !Collections.disjoint(licences, listed("need-copyright"))) {
                problems.add(jarName + ": " + licence + " needs a copyright line, and none was found");
            }
            lines.addAll(copyrights);
        }
        if (facts.containsKey(name + ".note")) {
            lines.add("Note: " + facts.getProperty(name + ".note"));
        }
        return lines;
    }

    /** Returns the component's licence, and puts a correction into the CycloneDX list too. */
    private String settleLicence(ObjectNode component) {
        List<String> declared = new ArrayList<>();
        for (JsonNode choice : component.path("licenses")) {
            JsonNode licence = choice.path("license");
            declared.add(choice.path("expression")
                    .asText(licence.path("id").asText(licence.path("name").asText())));
        }
        String name = component.path("name").asText();
        String read = String.join(", ", declared);
        if (!read.equals(facts.getProperty(name + ".read-as"))) {
            return read;
        }
        String corrected = facts.getProperty(name + ".licence");
        component.putArray("licenses").addObject().put("expression", corrected);
        return corrected;
    }

    private List<String> copyLegalFiles(JarFile jar, String folder) throws IOException {
        List<String> paths = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                String path =
                        folder + entry.getName().replaceFirst("^META-INF/", "").replace('/', '-');
                write(path, read(jar, entry));
                paths.add(path);
            }
        }
        Collections.sort(paths);
        return paths;
    }

    private String copyStandardText(String id) throws IOException {
        String path = "licences/" + id + ".txt";
        try (JarFile texts = new JarFile(inputs.resolve("standard-texts.jar").toFile())) {
            JarEntry entry = texts.getJarEntry("licenses/" + id + ".txt");
            if (entry == null) {
                problems.add("there is no standard text of " + id);
            } else {
                write(path, read(texts, entry));
            }
        }
        return path;
    }

    private SortedSet<String> copyrights(JarFile jar, JsonNode component) throws IOException {
        SortedSet<String> lines = new TreeSet<>();
        lines.add(facts.getProperty(component.path("name").asText() + ".copyright", ""));
        Manifest manifest = jar.getManifest();
        if (manifest != null && manifest.getMainAttributes().getValue("Bundle-Copyright") != null) {
            lines.add(manifest.getMainAttributes().getValue("Bundle-Copyright"));
        }
        Path sourcesFile = inputs.resolve(stem(component) + "-sources.jar");
        if (Files.exists(sourcesFile)) {
            try (JarFile sources = new JarFile(sourcesFile.toFile())) {
                for (JarEntry entry : Collections.list(sources.entries())) {
                    if (entry.getName().endsWith(".java")) {
                        COPYRIGHT_LINE
                                .matcher(new String(read(sources, entry), UTF_8))
                                .results()
                                .forEach(match -> lines.add(match.group().strip()));
                    }
                }
            }
        }
        lines.remove("");
        return lines;
    }

    private List<String> listed(String key) {
        return facts.containsKey(key) ? List.of(facts.getProperty(key).split(", ")) : List.of();
    }

    /** The texts of a jar that is no longer bundled must not stay. */
    private void clearOutput() throws IOException {
        Files.createDirectories(output);
        try (Stream<Path> paths = Files.walk(output)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private void write(String path, byte[] content) throws IOException {
        Files.createDirectories(output.resolve(path).getParent());
        Files.write(output.resolve(path), content);
    }

    private static byte[] read(JarFile jar, JarEntry entry) throws IOException {
        return jar.getInputStream(entry).readAllBytes(); // Closing the jar closes its streams.
    }

    private static String stem(JsonNode component) {
        return component.path("name").asText() + "-" + component.path("version").asText();
    }

    private static File onClassPath(String jarName) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(File::new)
                .filter(file -> file.getName().equals(jarName))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(jarName + " is listed, but is not on the class path"));
    }
}
