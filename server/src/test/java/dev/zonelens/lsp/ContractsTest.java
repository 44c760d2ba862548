package dev.zonelens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What crosses methods and files: contracts, class invariants, and the places that they rest on.
 */
class ContractsTest {
  private static final String TABLES =
      """
      class Tables {
        static int at(int[] table, int i) {
          return table[i];
        }

        static int find(int[] data, int key) {
          for (int i = 0; i < data.length; i++) {
            if (data[i] == key) return i;
          }
          return -1;
        }
      }
      """;
  private static final String USER =
      """
      class User {
        int value(int[] keys) {
          return Tables.at(keys, Tables.find(keys, 7));
        }
      }
      """;

  @TempDir private Path folder;
  @AutoClose private Session session;
  private Tab tables;
  private Tab user;

  @BeforeEach
  void open() throws IOException {
    Files.writeString(folder.resolve("Tables.java"), TABLES);
    Files.writeString(folder.resolve("User.java"), USER);
    session = Session.start(folder, "");
    tables = session.open(folder.resolve("Tables.java"));
    user = session.open(folder.resolve("User.java"));
  }

  @Test
  void aMethodAndItsCallsShowItsContract() {
    assertThat(List.of(tables.hover("int ^at("), user.hover("Tables.^at(")))
        .allMatch(hover -> hover.contains("requires 0 ≤ i < table.length"));
    assertThat(List.of(tables.hover("int ^find("), user.hover("Tables.^find(")))
        .allMatch(hover -> hover.contains("returns -1 ≤ result < data.length"));
  }

  @Test
  void theLensGivesThePrecondition() {
    assertThat(tables.lenses())
        .extracting(lens -> lens.getCommand().getTitle())
        .containsExactly(
            "0 of 1 check proved · requires 0 ≤ i < table.length", "1 of 1 check proved");
  }

  @Test
  void aCallThatBreaksAPreconditionLinksToWhatWouldFail() {
    String uri = folder.resolve("Tables.java").toUri().toString();
    Diagnostic warning = user.diagnostics().get(0);
    assertThat(warning.getCode().getLeft()).isEqualTo("precondition");
    assertThat(warning.getRelatedInformation())
        .map(DiagnosticRelatedInformation::getLocation)
        .filteredOn(
            place ->
                place.getUri().equals(uri) && tables.textIn(place.getRange()).equals("table[i]"))
        .hasSize(1);
    assertThat(user.hover("Tables.^at(")).contains("[Tables.java:3](" + uri + "#L3,12)");
  }

  @Test
  void anEditToAHelperReachesItsCallers() {
    session.awaitProblems(folder, "User.java:3 precondition");
    tables.replace("return table[i];", "return i >= 0 && i < table.length ? table[i] : 0;");
    session.awaitProblems(folder);
    user.close();
    tables.replace("i >= 0 && i < table.length ? table[i] : 0", "table[i]");
    session.awaitProblems(folder, "User.java:3 precondition");
  }

  @Test
  void aPreconditionBecomesAGuard() {
    tables.apply(tables.action("int ^at(", "Guard the precondition: 0 ≤ i < table.length"));
    assertThat(tables.text())
        .startsWith("import java.util.Objects;\n")
        .contains("{\n    Objects.checkIndex(i, table.length);\n    return");
    assertThat(tables.hover("table^[i]")).contains("Safe");
  }

  @Test
  void aFieldAndItsClassShowTheInvariant() {
    Tab tab =
        session.open(
            """
            final class Stack {
              private final int[] items = new int[8];
              private int size;

              void push(int item) {
                if (size < items.length) items[size++] = item;
              }
            }
            """);
    assertThat(List.of(tab.hover("class ^Stack"), tab.hover("int ^size;"), tab.hover("if (^size")))
        .allMatch(hover -> hover.contains("0 ≤ size ≤ "));
    assertThat(tab.hover("void ^push")).contains("ensures").doesNotContain("returns");
  }

  @Test
  void aListHasItsSizeItsCodeAndItsRepair() {
    String loop = "for (int i = 0; i <= names.size(); i++) {";
    Tab tab =
        session.open(
            "class A {\n  void f(java.util.List<String> names) {\n    "
                + loop
                + "\n      names.get(i);\n    }\n  }\n}");
    assertThat(tab.diagnostics())
        .singleElement()
        .returns("list-index", found -> found.getCode().getLeft());
    assertThat(tab.actions("^names.get"))
        .extracting(CodeAction::getTitle)
        .contains("Suppress list-index on this line");
    tab.apply(tab.action("^names.get", "Change to 'i < names.size()'"));
    assertThat(tab.hintedLines()).singleElement().asString().endsWith("«0 ≤ i < names.size()»");
    assertThat(tab.hover("names.^get")).contains("Safe");
  }

  @Test
  void aCheckBehindAFailureIsNotProved() {
    Tab tab = session.open(Samples.method("a[a.length] = 0;\nn = n / 2;"));
    assertThat(tab.lenses().get(0).getCommand().getTitle()).startsWith("0 of 2 checks proved");
    assertThat(tab.hover("n ^/ 2")).contains("Never reached", "Line 3").doesNotContain("✓");
  }
}
