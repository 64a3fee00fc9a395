package dev.srfistrings.project;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "dev.srfistrings.";

    /** Nothing points at a backend, so the kit cannot favour ours; and no judge points at core, which it checks. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            entry("api", List.of()),
            entry("core", List.of("api")),
            entry("array", List.of("api", "core")),
            entry("rope", List.of("api", "core")),
            entry("utf8", List.of("api", "core")),
            entry("dialects", List.of("api")),
            entry("inventory", List.of("api", "dialects")),
            entry("files", List.of()),
            entry("conformance", List.of("api", "inventory", "files", "results")),
            entry("costs", List.of("api", "inventory", "results")),
            entry("bench", List.of("api", "inventory", "files", "results")),
            entry("scheme", List.of("api", "core", "inventory", "files")),
            entry("results", List.of("api", "files")),
            entry("bridge", List.of("api", "inventory", "files", "results", "conformance")),
            entry("reports", List.of("api", "files", "results")),
            entry(
                    "cli",
                    List.of(
                            "api",
                            "inventory",
                            "files",
                            "results",
                            "conformance",
                            "bridge",
                            "costs",
                            "bench",
                            "scheme",
                            "reports")));

    /** The packages of core, from the bottom up. Each may use only those before it, and the kernel's exported types. */
    private static final List<String> CORE_LAYERS = List.of(
            "bytes",
            "unicode",
            "checks",
            "runs",
            "measures",
            "flat",
            "reading",
            "order",
            "search",
            "building",
            "codecs",
            "casing",
            "editing",
            "backends",
            "library");

    private static final Set<String> API_PACKAGES = Stream.of(
                    "api", "api.meta", "api.partial", "api.sections", "core", "dialects", "conformance", "scheme")
            .map(name -> ROOT + name)
            .collect(toSet());

    private static final String[] IN_FORCED_CIRCLES = {ROOT + "api", ROOT + "core", ROOT + "conformance"};

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.srfistrings");

    @Test
    void everyModuleHasItsArrowsStated() {
        assertEquals(
                MAY_USE.keySet(),
                CLASSES.stream().map(type -> type.getName().split("\\.", -1)[2]).collect(toSet()));
    }

    @Test
    void modulesFollowTheirArrows() {
        MAY_USE.forEach((module, others) -> classes()
                .that()
                .resideInAPackage(ROOT + module + "..")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage(ROOT + ".")
                        .or(resideInAnyPackage(packagesOf(Stream.concat(Stream.of(module), others.stream())))))
                .check(CLASSES));
    }

    /** An API package has to hold both its released types and the classes that call the code behind them. */
    @Test
    void noCircleButThroughAPackageThatWasReleased() {
        slices().matching(ROOT + "(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage(IN_FORCED_CIRCLES), alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void thePackagesOfCoreHaveArrowsOneWay() {
        String core = ROOT + "core.";
        assertEquals(
                CORE_LAYERS.stream().map(layer -> core + layer).collect(toSet()),
                CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(core))
                        .collect(toSet()));
        for (int layer = 0; layer < CORE_LAYERS.size() - 1; layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(core + CORE_LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(CORE_LAYERS.stream()
                            .skip(layer + 1L)
                            .map(later -> core + later)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheTopOfCoreKnowsTheBackend() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + "core.*")
                .and()
                .resideOutsideOfPackages("..core.backends", "..core.library")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("KernelBackend")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "com.ibm.icu.., bench files",
        "gnu.., scheme bench",
        "com.fasterxml.., files results bridge reports",
        "org.junit.., conformance",
        "picocli.., cli"
    })
    void aLibraryStaysWithTheModulesThatNeedIt(String library, String modules) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packagesOf(Stream.of(modules.split(" ", -1))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theApiShowsOnlyItsOwnTypesAndTheJdks() {
        List<String> leaks = CLASSES.stream()
                .filter(ArchitectureTest::isApi)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> isVisible(member.getModifiers()))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()
                        .filter(type ->
                                !type.isPrimitive() && !type.getPackageName().startsWith("java.") && !isApi(type))
                        .map(type -> member.getName() + ": " + type.getSimpleName()))
                .toList();
        assertEquals(List.of("rules: DynamicTest"), leaks);
    }

    private static boolean isApi(JavaClass type) {
        return API_PACKAGES.contains(type.getPackageName())
                && isVisible(type.getModifiers())
                && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static String[] packagesOf(Stream<String> modules) {
        return modules.map(module -> ROOT + module + "..").toArray(String[]::new);
    }
}
