package dev.zonelens.java.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.LabeledStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Flow;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts new statements before or around an old one, adding the braces that this needs. */
final class Statements {
  private Statements() {}

  /** An {@code if} with one statement, as lines. */
  static List<String> branch(String condition, String statement) {
    return List.of("if (" + condition + ") {", "\t" + statement, "}");
  }

  /** A text as a string literal. */
  static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\s+", " ") + '"';
  }

  /** The statements of its block that run after one, up to the first that may leave the block. */
  @SuppressWarnings("ReferenceEquality") // Statements that are equal may lie in different places.
  static Stream<Statement> following(Statement statement) {
    List<Statement> later = new ArrayList<>();
    if (statement.getParentNode().orElse(null) instanceof BlockStmt block) {
      for (Statement next :
          block.getStatements().stream().dropWhile(s -> s != statement).skip(1).toList()) {
        later.add(next);
        if (Flow.mayJump(next)) {
          break;
        }
      }
    }
    return later.stream();
  }

  /** Empty where Java allows no statement: before a constructor's call of another, or a rule. */
  static Optional<List<Edit>> before(CodeMember member, Statement statement, List<String> lines) {
    Node parent = statement.getParentNode().orElseThrow();
    if (parent instanceof LabeledStmt labelled) {
      return before(member, labelled, lines);
    } else if (statement instanceof ExplicitConstructorInvocationStmt
        || (parent instanceof SwitchEntry entry
            && entry.getType() != SwitchEntry.Type.STATEMENT_GROUP)) {
      return Optional.empty();
    }
    Edit insertion = member.file().insertBefore(member.span(statement).start(), lines);
    return Optional.of(braced(member, statement, List.of(insertion)));
  }

  /** Makes a statement the body of a header such as {@code if (i > 0)}. */
  static List<Edit> within(CodeMember member, Statement statement, String header) {
    CodeFile file = member.file();
    Span span = member.span(statement);
    String newLine = file.lineEnd() + file.indentation(span.start());
    boolean hasOwnLine = file.startsLine(span.start());
    return braced(
        member,
        statement,
        List.of(
            Edit.insert(
                span.start(), header + " {" + (hasOwnLine ? newLine + file.indentStep() : " ")),
            Edit.insert(span.end(), (hasOwnLine ? newLine : " ") + "}")));
  }

  /** Adds braces to the edits, if the statement is the bare body of another. */
  private static List<Edit> braced(CodeMember member, Statement statement, List<Edit> edits) {
    Node parent = statement.getParentNode().orElseThrow();
    if (parent instanceof BlockStmt
        || (parent instanceof SwitchEntry entry
            && entry.getType() == SwitchEntry.Type.STATEMENT_GROUP)) {
      return edits;
    }
    CodeFile file = member.file();
    Span span = member.span(statement);
    int line = file.source().line(span.start());
    String above = line == 1 ? "" : file.source().lineSpan(line - 1).in(file.source().text());
    List<Edit> all = new ArrayList<>();
    if (!file.startsLine(span.start())) {
      all.add(Edit.insert(span.start(), "{ "));
    } else if (above.contains("//") || above.isBlank()) {
      all.add(file.insertBefore(span.start(), List.of("{")));
    } else {
      all.add(Edit.insert(file.source().lineSpan(line - 1).end(), " {"));
    }
    all.addAll(edits);
    String gap =
        file.startsLine(span.start())
            ? file.lineEnd() + file.indentation(member.span(parent).start())
            : " ";
    all.add(Edit.insert(span.end(), gap + "}"));
    return all;
  }
}
