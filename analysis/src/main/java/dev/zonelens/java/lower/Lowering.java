package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.DeclaredRange;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.text.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Translates members into routines. */
public final class Lowering {
  private Lowering() {}

  /** Lowers a member whose body parses. */
  public static Routine lower(MemberId id, Member member, SourceClass owner) {
    BodyDeclaration<?> declaration = member.declaration();
    Cursor at = new Cursor(member.code(), owner.scope());
    Span whole = new Span(0, at.text().length());
    Body body =
        Bodies.member(
            owner,
            declaration,
            member.code().body(),
            Bodies.isStatic(declaration, owner),
            whole,
            at);
    List<DeclaredRange> ranges =
        declaration instanceof CallableDeclaration<?> callable
            ? Annotations.ranges(callable.getParameters(), body.parameters(), at)
            : List.of();
    Span name = member.nameSpan().shift(-member.span().start());
    return new Routine(
        id, body, traitsOf(declaration, owner, at), at.text(), name, at.scopes(), ranges);
  }

  /**
   * The default constructor of a class, or the canonical one of a record that does not write it.
   */
  public static Routine implicitConstructor(MemberId id, SourceClass owner) {
    Cursor at = new Cursor(null, owner.scope());
    List<Local> parameters = Constructors.components(owner, Cursor.NOWHERE, at);
    Body body =
        new Body(
            Body.Kind.CONSTRUCTOR,
            owner.id(),
            false,
            parameters,
            Type.Primitive.VOID,
            Constructors.code(null, parameters, at),
            Cursor.NOWHERE);
    return new Routine(id, body, Set.of(), "", Cursor.NOWHERE, List.of(), List.of());
  }

  private static Set<Routine.Trait> traitsOf(
      BodyDeclaration<?> declaration, SourceClass owner, Cursor at) {
    Set<Routine.Trait> traits = EnumSet.noneOf(Routine.Trait.class);
    if (Outlines.isPrivate(declaration, owner)) {
      traits.add(Routine.Trait.PRIVATE);
    }
    if (declaration instanceof MethodDeclaration method) {
      // Lombok's annotations take a lock too.
      if (method.isSynchronized()
          || Stream.of("Synchronized", "Locked", "Read", "Write")
              .anyMatch(method::isAnnotationPresent)) {
        traits.add(Routine.Trait.SYNCHRONIZED);
      }
      if (method.getBody().isEmpty()) {
        traits.add(Routine.Trait.BODILESS);
      }
      if (Annotations.declaresRange(method)) {
        traits.add(Routine.Trait.DECLARES_RESULT);
      }
    } else if (declaration instanceof ConstructorDeclaration constructor
        && constructor.getParameters().size() == 1
        && constructor.getParameter(0).isVarArgs()) {
      traits.add(Routine.Trait.CALLED_IMPLICITLY);
    } else if (declaration instanceof AnnotationMemberDeclaration) {
      traits.add(Routine.Trait.BODILESS);
    }
    if (Annotations.isManaged(declaration, owner.scope())) {
      traits.add(Routine.Trait.MANAGED);
    }
    if (at.meetsSizedClass) {
      traits.add(Routine.Trait.DEFINES_SIZE);
    }
    return traits;
  }
}
