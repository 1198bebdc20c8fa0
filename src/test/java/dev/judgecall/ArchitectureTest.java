package dev.judgecall;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "dev.judgecall";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/judgecall/rules/"))
            .importPackages(ROOT);

    @ParameterizedTest(name = "{0} does not use {1}")
    @CsvSource({
        "input,    root kernel magic skirmish document judging format pipe session mcp cli http",
        "kernel,   root magic skirmish document judging format pipe session mcp cli http",
        "magic,    root skirmish document judging format pipe session mcp cli http",
        "skirmish, root magic document judging format pipe session mcp cli http",
        "document, root kernel judging format pipe session mcp cli http",
        "root,     document judging format pipe session mcp cli http",
        "judging,  format pipe session mcp cli http",
        "format,   pipe session mcp cli http",
        "session,  mcp cli http",
        "mcp,      session cli http",
    })
    void packagesUseOnlyWhatIsBelowThem(String user, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage(pattern(user))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(forbidden.split(" +"))
                        .map(ArchitectureTest::pattern)
                        .toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void onlyTheFrontDoorsUseTheOptionalLibraries() {
        noClasses()
                .that()
                .resideOutsideOfPackages(pattern("cli"), pattern("http"), pattern("mcp"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "picocli..",
                        "io.javalin..",
                        "io.micrometer..",
                        "io.modelcontextprotocol..",
                        "reactor..",
                        "com.networknt..")
                .check(PRODUCT);
    }

    @Test
    void positionsAreDataAlone() {
        classes()
                .that()
                .resideInAPackage(ROOT + "..position")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "..position", "java..", "javax..", "org.jspecify..", "org.immutables..")
                .check(PRODUCT);
    }

    @Test
    void documentsAndFrontDoorsKnowNothingOfDrools() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        pattern("document"),
                        pattern("judging"),
                        pattern("session"),
                        pattern("mcp"),
                        pattern("cli"),
                        pattern("http"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.drools..", "org.kie..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesDependOnEachOther() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noInternalPackageHasMoreThan25Files() throws IOException {
        assertThat(internalFiles().collect(Collectors.groupingBy(Path::getParent)))
                .hasSizeGreaterThan(30)
                .allSatisfy(
                        (folder, files) -> assertThat(files).as("%s", folder).hasSizeLessThanOrEqualTo(25));
    }

    @Test
    void noTwoInternalClassesShareAName() throws IOException {
        assertThat(internalFiles()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static Stream<Path> internalFiles() throws IOException {
        Path root = Path.of("src/main/java");
        List<Path> api = PublicApiTest.PACKAGES.stream()
                .map(name -> root.resolve(name.replace('.', '/')))
                .toList();
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> Files.isRegularFile(file) && !api.contains(file.getParent())).toList().stream();
        }
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(type -> type.getPackage()).distinct())
                .isNotEmpty()
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }

    private static String pattern(String name) {
        return name.equals("root") ? ROOT : ROOT + "." + name + "..";
    }
}
