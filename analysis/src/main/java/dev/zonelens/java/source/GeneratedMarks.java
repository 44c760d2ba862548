package dev.zonelens.java.source;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Name;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the declarations that a code generator has marked as its own. */
public record GeneratedMarks(SourceSyntax syntax) {
  /** The JDK, Jakarta, Lombok and several generators each have an annotation of this name. */
  public static final String ANNOTATION = "Generated";

  /** This one says that the database supplies a value. */
  private static final String HIBERNATE = "org.hibernate.annotations";

  public boolean coverFile() {
    List<TypeDeclaration<?>> types = syntax.outline().getTypes();
    return !types.isEmpty() && types.stream().allMatch(this::isMarked);
  }

  public List<Span> members() {
    return syntax.members().stream()
        .filter(member -> isMarked(member.declaration()))
        .map(Member::span)
        .toList();
  }

  private boolean isMarked(BodyDeclaration<?> declaration) {
    return declaration.getAnnotations().stream().anyMatch(each -> isMark(each.getName()))
        || (declaration.getParentNode().orElse(null) instanceof TypeDeclaration<?> outer
            && isMarked(outer));
  }

  private boolean isMark(Name name) {
    if (!name.getIdentifier().equals(ANNOTATION)) {
      return false;
    }
    Set<String> sources = new HashSet<>(Set.of(name.asString()));
    if (name.getQualifier().isEmpty()) {
      syntax.outline().getImports().forEach(each -> sources.add(each.getNameAsString()));
    }
    return !sources.contains(HIBERNATE) && !sources.contains(HIBERNATE + '.' + ANNOTATION);
  }
}
