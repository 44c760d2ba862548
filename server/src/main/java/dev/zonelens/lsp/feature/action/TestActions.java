package dev.zonelens.lsp.feature.action;

import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.repair.ExampleTests;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.lsp.feature.CodeLenses;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.MemberReport;
import dev.zonelens.text.LineMap;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Offers a fault's example as a JUnit test in the project's test folder. */
final class TestActions {
  /** The usual name first; the other is for when a file of that name cannot take a test. */
  private static final List<String> SUFFIXES = List.of("Test", "ExamplesTest");

  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");

  private TestActions() {}

  static Optional<CodeAction> of(Snapshot file, MemberReport member, Check check) {
    Example example = check.example();
    Path source = Uris.path(file.uri()).orElse(null);
    Path folder = source == null ? null : source.getParent();
    if (example == null || source == null || folder == null) {
      return Optional.empty();
    }
    String packageName = file.code().packageName();
    ExampleTests tests =
        new ExampleTests(example, member.nameSpan().in(file.text()), usesJUnit4(folder));
    for (String suffix : SUFFIXES) {
      String className =
          String.valueOf(source.getFileName())
                  .replaceFirst("\\.java$", "")
                  .replaceAll("\\P{javaJavaIdentifierPart}", "_")
              + suffix;
      Path target = testFolder(folder, packageName).resolve(className + ".java");
      String text = file.surroundings().read(target);
      if (text == null && Files.notExists(target, LinkOption.NOFOLLOW_LINKS)) {
        String uri = Uris.of(target);
        WorkspaceEdit creation = WorkspaceEdits.create(uri, tests.newFile(file.code(), className));
        return Optional.of(action(className, creation, uri, new Position(0, 0)))
            .filter(action -> file.features().createsFiles());
      } else if (text != null) {
        CodeFile existing = new CodeFile(text, null);
        List<Edit> edits = tests.addTo(existing, className, packageName).orElse(List.of());
        if (!edits.isEmpty()) {
          var document = file.surroundings().identify(target);
          WorkspaceEdit change =
              WorkspaceEdits.change(file.features(), document, existing.source(), edits);
          LineMap after = new LineMap(Edit.apply(edits, text));
          int end = Edit.follow(edits, edits.get(edits.size() - 1).span()).start();
          return Optional.of(
                  action(className, change, document.getUri(), Positions.position(after, end)))
              .filter(action -> !tests.isIn(existing));
        }
      }
    }
    return Optional.empty();
  }

  /** An editor does not by itself show another file that it has edited. */
  private static CodeAction action(
      String className, WorkspaceEdit edit, String uri, Position place) {
    CodeAction action = new CodeAction("Add the failing example to " + className);
    action.setEdit(edit);
    action.setCommand(
        new Command(
            "Show the test",
            CodeLenses.COMMAND,
            List.of(new Location(uri, new Range(place, place)))));
    return action;
  }

  /**
   * {@code src/main/java} has its tests in {@code src/test/java}, and {@code src} in {@code test}.
   */
  static Path testFolder(Path folder, String packageName) {
    Path inPackage = Path.of("", packageName.split("\\.", -1));
    Path root = folder;
    if (!packageName.isEmpty() && folder.endsWith(inPackage)) {
      for (int i = 0; i < inPackage.getNameCount(); i++) {
        root = Objects.requireNonNull(root.getParent());
      }
    }
    Path sourceSet = root.getParent();
    Path tests;
    if (root.endsWith("test") || (sourceSet != null && sourceSet.endsWith("test"))) {
      tests = root;
    } else if (sourceSet != null && sourceSet.endsWith("main")) {
      tests = sourceSet.resolveSibling("test").resolve("java");
    } else {
      tests =
          root.endsWith("src") || root.endsWith("main") || root.endsWith("java")
              ? root.resolveSibling("test")
              : root.resolve("test");
    }
    return tests.resolve(inPackage);
  }

  /** Whether the nearest build file that names a JUnit names only the old one. */
  private static boolean usesJUnit4(Path folder) {
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .flatMap(above -> BUILD_FILES.stream().map(above::resolve))
        .filter(Files::isRegularFile)
        .map(build -> Objects.requireNonNullElse(new DiskSourceTree().read(build), ""))
        .filter(text -> text.contains("junit") || text.contains("spring-boot-starter-test"))
        .findFirst()
        .filter(
            text -> text.contains("junit:junit") || text.contains("<artifactId>junit</artifactId>"))
        .filter(text -> !text.contains("jupiter"))
        .isPresent();
  }
}
