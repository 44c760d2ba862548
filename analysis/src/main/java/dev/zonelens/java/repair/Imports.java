package dev.zonelens.java.repair;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.Edit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Names a class in a file, with an import if the file needs one and can take it. */
final class Imports {
  /** How to write a class's name, once the edits are made. */
  record Use(String name, List<Edit> edits) {}

  private static final Pattern HEADER_LINE =
      Pattern.compile("(?m)^(package|import(?: static)?) +([^;\\s]+) *;[ \\t]*$");

  private Imports() {}

  /**
   * How a file may name a class.
   *
   * @param newCode code to be added along with it, whose names an import must not capture
   */
  static Use of(CodeFile file, String qualified, String newCode) {
    String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
    Pattern use = Pattern.compile("(?<![\\w.])" + simple + "\\b");
    List<ImportDeclaration> imports = file.syntax().outline().getImports();
    if (use.matcher(newCode).find()) {
      return new Use(qualified, List.of());
    } else if (imports.stream().anyMatch(known -> known.getNameAsString().equals(qualified))) {
      return new Use(simple, List.of());
    }
    String text = file.source().text();
    boolean isTaken =
        use.matcher(text).find()
            || imports.stream().anyMatch(known -> known.getName().getIdentifier().equals(simple));
    return isTaken
        ? new Use(qualified, List.of())
        : add(file, qualified)
            .map(edit -> new Use(simple, List.of(edit)))
            .orElse(new Use(qualified, List.of()));
  }

  /** In alphabetical order among the imports, if the header has one plain line for each. */
  private static Optional<Edit> add(CodeFile file, String qualified) {
    CompilationUnit unit = file.syntax().outline();
    List<MatchResult> lines = HEADER_LINE.matcher(file.source().text()).results().toList();
    String line = "import " + qualified + ";";
    String newLine = file.lineEnd();
    if (lines.size()
        != unit.getImports().size() + (unit.getPackageDeclaration().isPresent() ? 1 : 0)) {
      return Optional.empty();
    } else if (lines.isEmpty()) {
      return Optional.of(Edit.insert(0, line + newLine + newLine));
    }
    MatchResult last = lines.get(lines.size() - 1);
    return lines.stream()
        .filter(other -> other.group(1).equals("import") && other.group(2).compareTo(qualified) > 0)
        .map(later -> Edit.insert(later.start(), line + newLine))
        .findFirst()
        .or(
            () ->
                Optional.of(
                    Edit.insert(
                        last.end(),
                        newLine.repeat(last.group(1).equals("import") ? 1 : 2) + line)));
  }
}
