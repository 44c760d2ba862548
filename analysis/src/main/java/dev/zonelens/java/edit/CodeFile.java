package dev.zonelens.java.edit;

import com.github.javaparser.ast.PackageDeclaration;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One version of a file, with the syntax of its members. Any thread may use it. */
public final class CodeFile {
  private final LineMap source;
  private final SourceSyntax syntax;

  /** Parses any text, reusing all that an earlier version of it shares. */
  public CodeFile(String text, @Nullable CodeFile earlier) {
    this.source = new LineMap(text);
    this.syntax = SourceSyntax.parse(text, earlier == null ? null : earlier.syntax);
  }

  public LineMap source() {
    return source;
  }

  public SourceSyntax syntax() {
    return syntax;
  }

  /** Empty for the unnamed package. */
  public String packageName() {
    return syntax
        .outline()
        .getPackageDeclaration()
        .map(PackageDeclaration::getNameAsString)
        .orElse("");
  }

  public List<Span> memberSpans() {
    return syntax.members().stream().map(Member::span).toList();
  }

  /** The member that holds an offset. */
  public Optional<CodeMember> memberAt(int offset) {
    return syntax.members().stream()
        .filter(member -> member.span().contains(offset))
        .findFirst()
        .map(member -> new CodeMember(this, member));
  }

  /** The white space that starts the line which holds an offset. */
  public String indentation(int offset) {
    String line = source.lineSpan(source.line(offset)).in(source.text());
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** Whether only white space precedes an offset on its line. */
  public boolean startsLine(int offset) {
    return source.column(offset) - 1 <= indentation(offset).length();
  }

  /** One level of indentation: that of the first member which has any. */
  public String indentStep() {
    return syntax.members().stream()
        .map(member -> indentation(member.span().start()))
        .filter(indentation -> !indentation.isEmpty())
        .min(Comparator.comparingInt(String::length))
        .orElse("    ");
  }

  /** The line terminator that the text uses. */
  public String lineEnd() {
    return source.lineCount() == 1
        ? "\n"
        : source.text().substring(source.lineSpan(1).end(), source.lineSpan(2).start());
  }

  /** Whole lines in the file's style. A tab at the start of one stands for a level. */
  public String layOut(List<String> lines, String indentation) {
    String step = indentStep();
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      String code = line.replaceFirst("^\t+", "");
      if (!code.isEmpty()) {
        text.append(indentation).append(step.repeat(line.length() - code.length())).append(code);
      }
      text.append(lineEnd());
    }
    return text.toString();
  }

  /** Puts code before that at an offset, on lines of its own if the latter starts one. */
  public Edit insertBefore(int offset, List<String> lines) {
    return startsLine(offset)
        ? Edit.insert(
            source.lineSpan(source.line(offset)).start(), layOut(lines, indentation(offset)))
        : Edit.insert(offset, inline(lines) + " ");
  }

  /** Puts code after a block's opening brace or a statement, on new lines if that ends its own. */
  public Edit insertAfter(int offset, List<String> lines, String indentation) {
    int line = source.line(offset);
    String rest = source.text().substring(offset, source.lineSpan(line).end()).strip();
    return line < source.lineCount() && (rest.isEmpty() || rest.startsWith("//"))
        ? Edit.insert(source.lineSpan(line + 1).start(), layOut(lines, indentation))
        : Edit.insert(offset, " " + inline(lines));
  }

  private static String inline(List<String> lines) {
    return lines.stream().map(String::strip).collect(Collectors.joining(" "));
  }
}
