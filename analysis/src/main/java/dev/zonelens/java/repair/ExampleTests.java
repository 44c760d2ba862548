package dev.zonelens.java.repair;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.report.Example;
import dev.zonelens.text.LineMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Writes an example as a JUnit test, which fails until the fault is mended.
 *
 * @param method the name of the method with the fault, after which the test is named
 * @param isJUnit4 for a file that does not show which JUnit it uses
 */
public record ExampleTests(Example example, String method, boolean isJUnit4) {
  private static final String JUPITER = "org.junit.jupiter.api.Test";
  private static final String VINTAGE = "org.junit.Test";

  /** The text of a new test class, in the package and the style of the file with the fault. */
  public String newFile(CodeFile tested, String className) {
    List<String> lines = new ArrayList<>();
    if (!tested.packageName().isEmpty()) {
      lines.addAll(List.of("package " + tested.packageName() + ";", ""));
    }
    String annotation = isJUnit4 ? VINTAGE : JUPITER;
    // An import would hide a class of the user's that is named Test.
    if (!Pattern.compile("\\bTest\\b").matcher(example.code()).find()) {
      lines.addAll(List.of("import " + annotation + ";", ""));
      annotation = "Test";
    }
    lines.add((isJUnit4 ? "public " : "") + "class " + className + " {");
    test(annotation, isJUnit4, "").forEach(line -> lines.add("\t" + line));
    lines.add("}");
    return tested.layOut(lines, "");
  }

  /** Whether a file has this example already. */
  public boolean isIn(CodeFile tests) {
    return tests
        .source()
        .text()
        .replaceAll("\\s", "")
        .contains("{" + body().replaceAll("\\s", "") + "}");
  }

  /** Adds the test to a file whose only type is this class; empty if it is not such a file. */
  public Optional<List<Edit>> addTo(CodeFile tests, String className, String packageName) {
    CompilationUnit unit = tests.syntax().outline();
    OptionalInt brace = lastBrace(tests);
    if (!tests.syntax().problems().isEmpty()
        || brace.isEmpty()
        || !tests.packageName().equals(packageName)
        || unit.getTypes().size() != 1
        || !(unit.getType(0) instanceof ClassOrInterfaceDeclaration type)
        || !type.getNameAsString().equals(className)
        || type.isInterface()) {
      return Optional.empty();
    }
    List<String> imported =
        unit.getImports().stream().map(ImportDeclaration::getNameAsString).toList();
    boolean isOld =
        imported.stream().noneMatch(name -> name.startsWith("org.junit.jupiter"))
            && (isJUnit4 || imported.stream().anyMatch(name -> name.startsWith("org.junit")));
    Imports.Use annotation = Imports.of(tests, isOld ? VINTAGE : JUPITER, example.code());
    String test =
        tests.layOut(test(annotation.name(), isOld, tests.source().text()), tests.indentStep());
    int at = brace.getAsInt();
    String gap =
        tests
            .lineEnd()
            .repeat((type.getMembers().isEmpty() ? 0 : 1) + (tests.startsLine(at) ? 0 : 1));
    List<Edit> edits = new ArrayList<>(annotation.edits());
    edits.add(
        Edit.insert(tests.startsLine(at) ? at - tests.indentation(at).length() : at, gap + test));
    return Optional.of(edits);
  }

  /** The brace that ends a file's code, if no comment after it could pass for it. */
  private static OptionalInt lastBrace(CodeFile file) {
    LineMap source = file.source();
    int brace = source.text().lastIndexOf('}');
    boolean isCode =
        brace >= 0
            && !source
                .text()
                .substring(source.lineSpan(source.line(brace)).start(), brace)
                .contains("//")
            && !source.text().substring(brace).contains("*/");
    return isCode ? OptionalInt.of(brace) : OptionalInt.empty();
  }

  private List<String> test(String annotation, boolean isPublic, String existing) {
    String stem = Character.toLowerCase(method.charAt(0)) + method.substring(1) + "DoesNotThrow";
    String name = stem;
    for (int number = 2; existing.contains(name); number++) {
      name = stem + number;
    }
    List<String> lines = new ArrayList<>();
    lines.add("@" + annotation);
    lines.add((isPublic ? "public " : "") + "void " + name + "() throws Exception {");
    body().lines().forEach(line -> lines.add("\t" + line));
    lines.add("}");
    return lines;
  }

  private String body() {
    return "// Zonelens found that this throws "
        + example.exception()
        + ".\n"
        + example.code().strip();
  }
}
