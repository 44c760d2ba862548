package dev.zonelens;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Data flows one way: text, syntax, ir, states, results, views. */
class ArchitectureTest {
  private static final String ROOT = "dev.zonelens";

  /** Each layer, with the others that it may use. The root package joins the analysis. */
  private static final Map<String, List<String>> MAY_USE =
      Map.ofEntries(
          layer("text"),
          layer("linear"),
          layer("id"),
          layer("query"),
          layer("basis"),
          layer("report", "text"),
          layer("domain", "basis", "linear"),
          layer("ir", "id", "linear", "text", "report"),
          layer("ir.tree", "ir", "id", "text"),
          layer("contract", "ir.tree", "ir", "id", "report"),
          layer("ir.pass", "contract", "ir.tree", "ir", "id", "linear", "text", "report"),
          layer(
              "code",
              "project",
              "java.lower",
              "java.symbols",
              "java.syntax",
              "query",
              "ir.pass",
              "ir.tree",
              "ir",
              "id",
              "text"),
          layer(
              "summary",
              "code",
              "query",
              "explain",
              "engine",
              "domain",
              "basis",
              "ir.pass",
              "contract",
              "ir.tree",
              "ir",
              "id",
              "linear",
              "text",
              "report"),
          layer("project", "java", "query", "id", "text", "report"),
          layer("java", "query", "id", "ir.tree", "ir", "linear", "text", "report"),
          layer("engine", "domain", "basis", "ir", "linear", "text", "report"),
          layer("example", "code", "query", "ir.tree", "ir", "id", "text", "report"),
          layer(
              "warning", "example", "explain", "code", "query", "ir.tree", "ir", "id", "text",
              "report"),
          layer(
              "explain",
              "example",
              "ir.pass",
              "contract",
              "ir.tree",
              "id",
              "engine",
              "domain",
              "basis",
              "ir",
              "linear",
              "text",
              "report"),
          layer(
              "root",
              "warning",
              "example",
              "summary",
              "contract",
              "project",
              "query",
              "id",
              "java",
              "explain",
              "engine",
              "domain",
              "basis",
              "ir",
              "linear",
              "text",
              "report"),
          layer("files", "text", "report"),
          layer("gate", "root", "files", "text", "report"),
          layer("lsp", "root", "java.edit", "java.repair", "gate", "files", "text", "report"),
          layer("cli", "root", "lsp", "gate", "files", "text", "report"));

  private static final String[] VIEWS = {ROOT + ".cli..", ROOT + ".lsp.."};

  private static final String[] SERVER = {
    ROOT + ".cli..", ROOT + ".lsp..", ROOT + ".gate..", ROOT + ".files.."
  };

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  private static Map.Entry<String, List<String>> layer(String name, String... mayUse) {
    return Map.entry(name, List.of(mayUse));
  }

  private static String packages(String layer) {
    return layer.equals("root") ? ROOT : ROOT + "." + layer + (layer.equals("ir") ? "" : "..");
  }

  static Stream<String> layers() {
    return MAY_USE.keySet().stream().sorted();
  }

  @Test
  void everyClassBelongsToALayer() {
    String[] known = layers().map(ArchitectureTest::packages).toArray(String[]::new);
    classes().should().resideInAnyPackage(known).check(PRODUCT);
  }

  @ParameterizedTest
  @MethodSource("layers")
  void aLayerUsesOnlyThoseBelowIt(String layer) {
    String[] allowed =
        Stream.concat(Stream.of(layer), MAY_USE.get(layer).stream())
            .map(ArchitectureTest::packages)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages(layer))
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + "..").and(not(resideInAnyPackage(allowed))))
        .check(PRODUCT);
  }

  @Test
  void theIrTakesOnlyEnumsFromTheReport() {
    DescribedPredicate<JavaClass> results =
        resideInAPackage(packages("report")).and(not(JavaClass.Predicates.ENUMS));
    noClasses()
        .that()
        .resideInAPackage(packages("ir"))
        .should()
        .dependOnClassesThat(results)
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({"com.github.javaparser.., java", "org.eclipse.lsp4j.., lsp", "picocli.., cli"})
  void oneLayerSeesEachLibrary(String library, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage(packages(layer))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void onlyTheViewsPrintAndOnlyTheServerSpeaksJson() {
    noClasses()
        .that()
        .resideOutsideOfPackages(VIEWS)
        .should(ACCESS_STANDARD_STREAMS)
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages(SERVER)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.gson..", "com.fasterxml..")
        .check(PRODUCT);
  }

  @Test
  void nothingOpensAConnection() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\..*(Socket|Connection|HttpClient).*")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(p -> p.isAnnotatedWith("org.jspecify.annotations.NullMarked"));
  }
}
