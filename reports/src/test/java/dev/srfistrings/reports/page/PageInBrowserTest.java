package dev.srfistrings.reports.page;

import static dev.srfistrings.reports.Samples.cost;
import static dev.srfistrings.reports.Samples.rule;
import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.srfistrings.api.Growth;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Footprint;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

class PageInBrowserTest {
    private static final String MARKUP = "</script><b id=\"injected\">&amp;<!--";
    private static final String SPEC = "https://srfi.schemers.org/srfi-130/srfi-130.html#string-index";
    private static final String BROKEN = "srfi130.string-index.<found?>&=";
    private static final List<String> BACKENDS = List.of("flat", "tree", "bytes");

    @TempDir
    static Path folder;

    private static Path page;
    private static ChromeDriver browser;

    @BeforeAll
    static void writePage() throws IOException {
        List<RuleResult> rules = new ArrayList<>();
        IntStream.range(0, 1400)
                .forEach(i -> BACKENDS.forEach(
                        backend -> rules.add(rule(backend, "srfi13.string-pad.case-" + i, Status.PASS))));
        rules.add(new RuleResult(
                "tree",
                "srfi-130",
                "string-index",
                BROKEN,
                "must",
                Status.FAIL,
                MARKUP,
                "Searching",
                "It finds " + MARKUP,
                SPEC,
                "(string-index s p)",
                "3",
                MARKUP));
        rules.add(new RuleResult(
                "tree",
                "srfi-130",
                "string-join",
                "srfi130.string-join.odd",
                "should",
                Status.UNSUPPORTED,
                MARKUP,
                "Joining",
                null,
                "javascript:void(0)",
                null,
                null,
                null));
        List<Benchmark> times = new ArrayList<>();
        for (String subject : List.of("flat", "bytes", "jdk", MARKUP)) {
            times.add(time(subject, "ref-random", subject.length()));
            times.add(time(subject, "program-interpreter", 100 * subject.length()));
            times.add(new Benchmark(subject, "sort", MARKUP, 9000, subject.length(), 1.0, 0.0, MARKUP, 1, null));
            times.add(new Benchmark(subject, "ref-random", "mixed", 1024, 2, 5.0, 24.0));
            times.add(new Benchmark(
                    subject, "contains", MARKUP + "long".repeat(30), 9000, 1e6 * subject.length(), 1e4, 1e6));
        }
        Results results = run().withConformance(rules)
                .withBenchmarks(times)
                .withCosts(List.of(
                        cost("flat", Growth.CONSTANT, Growth.CONSTANT),
                        cost("tree", Growth.LOG, Growth.LOG),
                        cost("bytes", Growth.CONSTANT, Growth.LINEAR)))
                .withFootprints(
                        List.of(new Footprint("flat", "mixed", 9000, 4), new Footprint("bytes", "mixed", 9000, 2)));
        page = Files.writeString(folder.resolve("index.html"), Page.render(results));
    }

    /** The browser starts here and not before all, so that a skip is counted for each test. */
    @BeforeEach
    void openPage() {
        if (browser == null) {
            browser = Chromium.start(folder.resolve("profile"));
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
        }
        browser.get("about:blank");
        log("browser");
        log("performance");
        emulateWidth(1280);
        browser.get(page.toUri().toString());
    }

    @AfterEach
    void checkThatNothingWasLoggedOrFetched() throws IOException {
        if (browser == null) {
            return;
        }
        assertEquals(List.of(), log("browser"));
        Set<String> requested = new HashSet<>();
        for (String entry : log("performance")) {
            JsonNode event = new ObjectMapper().readTree(entry).path("message");
            if (event.path("method").asText().equals("Network.requestWillBeSent")) {
                requested.add(event.at("/params/request/url").asText());
            }
        }
        // Chromium's own start page may still be loading its parts.
        requested.removeIf(url -> url.startsWith("data:") || url.startsWith("chrome"));
        assertEquals(Set.of(page.toUri().toString()), requested);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void drawsTheChartsWithOneColourAndShapeForASubject() {
        List<WebElement> lines = browser.findElements(By.cssSelector(".plot .line"));
        assertEquals(0L, script("return Math.round(arguments[0].getBBox().height)", lines.get(0)), "O(1) is level");
        assertTrue((Long) script("return Math.round(arguments[0].getBBox().height)", lines.get(2)) > 50, "O(n) climbs");

        List<WebElement> marks = browser.findElements(By.cssSelector("#operation-contains .axis use"));
        assertEquals(
                4, marks.stream().map(mark -> mark.getRect().getX()).distinct().count());
        assertEquals(
                4,
                marks.stream()
                        .map(mark -> mark.getDomAttribute("href"))
                        .distinct()
                        .count());

        assertEquals(1L, script("""
                const marks = [...document.querySelectorAll('.subject')].filter(name => name.textContent === 'flat');
                return new Set(marks.map(name => name.querySelector('use'))
                    .map(mark => getComputedStyle(mark).fill + mark.getAttribute('href'))).size"""));
    }

    @Test
    void opensWithTheProgramsAsBarsBesideString() {
        assertEquals(List.of("Keep String; of the backends, take flat"), texts("#workload-interpreter .pick"));
        assertEquals(List.of("String (jdk)", "flat", "bytes", MARKUP), texts("#workload-interpreter .bars th"));
        // String takes 300 ns and bytes 500.
        assertEquals(60L, script("""
                const bars = [...document.querySelectorAll('#workload-interpreter rect')].map(bar => bar.getBBox());
                return Math.round(100 * bars[0].width / bars[2].width)"""));
    }

    @Test
    void shadesEachClassOfGrowthApartAndFlagsWhatIsWrong() {
        for (String scheme : List.of("dark", "light")) {
            emulateScheme(scheme);
            List<?> greens = (List<?>) script("""
                    return [...document.querySelectorAll('#costs .cell')]
                        .map(cell => Number(getComputedStyle(cell).backgroundColor.match(/\\d+/g)[1]))""");
            for (int i = 1; i < greens.size(); i++) {
                assertTrue(Math.abs((Long) greens.get(i) - (Long) greens.get(i - 1)) > 30, scheme + greens);
            }
            assertEquals(
                    3,
                    browser.findElements(By.cssSelector("#costs .cell")).stream()
                            .map(cell -> cell.getCssValue("box-shadow"))
                            .distinct()
                            .count());
        }
    }

    @Test
    void opensACellToItsRulesAndAFailureToItsValuesFromTheKeyboard() {
        find("[data-library='srfi-130'] button").sendKeys(Keys.ENTER);
        find("[data-section='Searching'] a").sendKeys(Keys.ENTER);
        assertEquals(
                "1 rule for tree, srfi-130, Searching",
                browser.switchTo().activeElement().getText());
        assertEquals(List.of("(string-index s p)", "3", MARKUP), texts(".rule pre"));
        assertEquals(SPEC, browser.findElement(By.linkText("Specification")).getDomAttribute("href"));
    }

    @Test
    void filtersTheMatrixAndTheRules() {
        find("[name=q]").sendKeys("case-1399");
        assertEquals(List.of("srfi13.string-pad.case-1399"), texts(".rule summary code"));
        assertFalse(find("[data-library='srfi-130']").isDisplayed());

        find("[type=reset]").click();
        find("[name=status]").sendKeys("u");
        assertEquals(List.of("srfi130.string-join.odd"), texts(".rule summary code"));
        assertEquals(List.of("Link to this rule"), texts(".rule a"), "only a web address becomes a link");
        assertTrue(find("[data-section='Joining']").isDisplayed());
        assertFalse(find("[data-section='Searching']").isDisplayed());
    }

    @Test
    void givesARuleAUrl() {
        String url = browser.findElement(By.linkText("Link to this rule")).getDomProperty("href");
        browser.get("about:blank");
        browser.get(url);
        assertEquals("1 rule for " + BROKEN, find("#rules-heading").getText());
        assertEquals(true, script("return arguments[0].getBoundingClientRect().bottom < innerHeight", find(".rule")));
        assertEquals(
                List.of(),
                script("return [...document.querySelectorAll('a[href^=\"#\"]')].map(link => link.hash)"
                        + ".filter(hash => !hash.includes('=') && !document.querySelector(hash))"));
    }

    @Test
    void showsMarkupAsText() {
        assertEquals(false, script("return Boolean(document.getElementById('injected'))"));
        assertTrue(find("#operation-contains h4").getText().startsWith(MARKUP));
        assertTrue(find(".rule").getText().contains("It finds " + MARKUP));
    }

    @Test
    void staysLightWithFourThousandRows() throws IOException {
        assertTrue(Files.size(page) < 600_000, () -> page.toFile().length() + " bytes");
        find("[data-library='srfi-13'] a").click();
        assertEquals("1,400 rules for flat, srfi-13", find("#rules-heading").getText());
        assertTrue((Long) script("return document.querySelectorAll('*').length") < 3000);
        find("#more-rules").click();
        assertEquals(100, browser.findElements(By.cssSelector(".rule")).size());
    }

    @Test
    void fitsAPhoneWithEverythingOpen() {
        emulateWidth(390);
        script("document.querySelectorAll('details').forEach(details => details.open = true)");
        assertEquals(390L, script("return document.documentElement.scrollWidth"));
        assertEquals(true, script("return document.getElementById('matrix').offsetWidth < 390"));
    }

    @Test
    void followsDarkMode() {
        String brightness = "return Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0])";
        emulateScheme("dark");
        assertTrue((Long) script(brightness) < 60);
        emulateScheme("light");
        assertTrue((Long) script(brightness) > 200);
    }

    private static void emulateWidth(int pixels) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 844, "deviceScaleFactor", 1, "mobile", pixels < 600));
    }

    private static void emulateScheme(String scheme) {
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    private static List<String> log(String kind) {
        return browser.manage().logs().get(kind).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    private static Object script(String source, Object... arguments) {
        return browser.executeScript(source, arguments);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }
}
