package dev.zonelens.java.repair;

import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Flow;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.report.Check;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Edits that hide a finding. Each is parsed first, since not every place can take one. */
public final class SuppressionEdits {
  private SuppressionEdits() {}

  public static List<Proposal> of(CodeFile file, Check check) {
    String code = check.kind().id();
    List<Proposal> proposals = new ArrayList<>();
    LineMap source = file.source();
    int offset = check.span().start();
    Span line = source.lineSpan(source.line(offset));
    String comment = "// zonelens:ignore " + code;
    Edit above = Edit.insert(line.start(), file.layOut(List.of(comment), file.indentation(offset)));
    Edit behind = Edit.insert(line.end(), " " + comment);
    CodeMember member = file.memberAt(offset).orElseThrow();
    // Above the header of a loop or a method, the comment would cover the body too.
    (opensBody(member, line) ? Stream.of(behind, above) : Stream.of(above, behind))
        .filter(edit -> hides(file, edit, check))
        .limit(1)
        .forEach(edit -> proposals.add(new Proposal("Suppress " + code + " on this line", edit)));
    annotation(member, "\"zonelens:" + code + "\"")
        .filter(edit -> hides(file, edit, check))
        .ifPresent(
            edit ->
                proposals.add(
                    new Proposal("Suppress " + code + " in '" + member.name() + "'", edit)));
    return proposals;
  }

  private static boolean opensBody(CodeMember member, Span line) {
    Stream<Span> owners =
        member.all(Statement.class).stream()
            .filter(
                statement ->
                    Flow.isLoop(statement)
                        || statement.isIfStmt()
                        || statement.isSwitchStmt()
                        || statement.isTryStmt())
            .map(member::span);
    return Stream.concat(Stream.of(member.span()), owners)
        .anyMatch(span -> line.contains(span.start()) && span.end() > line.end());
  }

  /** Java allows one {@code @SuppressWarnings} on a declaration, so an old one gains a value. */
  private static Optional<Edit> annotation(CodeMember member, String value) {
    if (member.declaration().isInitializerDeclaration()) {
      return Optional.empty();
    }
    AnnotationExpr old =
        member.declaration().getAnnotations().stream()
            .filter(annotation -> annotation.getName().getIdentifier().equals("SuppressWarnings"))
            .findFirst()
            .orElse(null);
    if (old == null) {
      return Optional.of(
          member
              .file()
              .insertBefore(member.span().start(), List.of("@SuppressWarnings(" + value + ")")));
    }
    Optional<Expression> values =
        old instanceof SingleMemberAnnotationExpr single
            ? Optional.of(single.getMemberValue())
            : old.findFirst(MemberValuePair.class).map(MemberValuePair::getValue);
    return values.map(
        listed -> {
          if (!(listed instanceof ArrayInitializerExpr list)) {
            return new Edit(member.span(listed), "{" + member.text(listed) + ", " + value + "}");
          }
          return list.getValues()
              .getLast()
              .map(last -> Edit.insert(member.span(last).end(), ", " + value))
              .orElse(new Edit(member.span(list), value));
        });
  }

  private static boolean hides(CodeFile file, Edit edit, Check check) {
    List<Edit> edits = List.of(edit);
    SourceSyntax after = new CodeFile(Edit.apply(edits, file.source().text()), file).syntax();
    return after.suppresses(Edit.follow(edits, check.span()), check.kind().id());
  }
}
