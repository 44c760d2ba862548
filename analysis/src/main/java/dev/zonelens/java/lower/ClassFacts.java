package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Procedure;
import dev.zonelens.java.symbols.Access;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.MethodSymbol;
import dev.zonelens.java.symbols.Names;
import dev.zonelens.java.symbols.Overloads;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.symbols.SourceFile;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.java.syntax.SourceSyntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one member's lowering learns from the bodies of others. It remembers each question, so that
 * after an edit it can tell whether any answer has changed.
 */
public final class ClassFacts {
  /** Solves a procedure on the lowering's behalf. */
  public interface Solver {
    /**
     * The least and greatest value of every probe's subject; null if there is none or no telling.
     */
    long @Nullable [] rangeAtProbes(Procedure procedure);
  }

  /** Each blank final lowers its initialisers anew, so fields × their characters is bounded. */
  private static final long MAX_INITIALISER_WORK = 2_000_000;

  private sealed interface Question {}

  private record ShapeOf(FieldSymbol field) implements Question {}

  private record Leaks(SourceClass owner) implements Question {}

  private record Assigns(SourceClass owner, String method, String field) implements Question {}

  private final Map<Question, Optional<Object>> answers = new HashMap<>();
  private final Map<MemberCode, Usage> usages = new WeakHashMap<>();

  private final Solver solver;
  private boolean isReadingInitialisers;

  public ClassFacts(Solver solver) {
    this.solver = solver;
  }

  /** Whether every answer given so far still holds of the files as they are now. */
  public boolean isCurrent() {
    return Map.copyOf(answers).entrySet().stream()
        .allMatch(entry -> answer(entry.getKey()).equals(entry.getValue()));
  }

  /** The shape of a final array or string field, whenever it is not null. */
  @Nullable Shape shapeOf(FieldSymbol field) {
    boolean mayHaveShape =
        field.traits().isFinal()
            && field.owner() instanceof SourceClass
            && (field.initializer() != null || !isReadingInitialisers)
            && Value.measureOf(field.type()) == IntType.LENGTH;
    return mayHaveShape ? (Shape) ask(new ShapeOf(field)) : null;
  }

  /**
   * Whether no call can change a field. A final number does change, from 0, if its constructor lets
   * another thread see the object first.
   */
  boolean isStable(FieldSymbol field) {
    return field.traits().isFinal()
        && (field.traits().isStatic()
            || !(field.type() instanceof JavaType.Primitive)
            || !leaks(field.owner()));
  }

  /** Whether other code may see an instance before this class's constructor has finished. */
  public boolean leaks(ClassSymbol symbol) {
    if (symbol instanceof SourceClass source) {
      return !Boolean.FALSE.equals(ask(new Leaks(source)));
    }
    return !Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record", "java.lang.Number")
        .contains(symbol.qualifiedName());
  }

  /** Whether a method of this name in the class is seen to assign a field of that name. */
  boolean assigns(SourceClass owner, String method, String field) {
    return Boolean.TRUE.equals(ask(new Assigns(owner, method, field)));
  }

  Usage usageOf(MemberCode code, BodyDeclaration<?> declaration) {
    return usages.computeIfAbsent(
        code,
        key -> {
          BlockStmt body = code.body();
          return new Usage(body == null ? List.of(declaration) : List.of(body));
        });
  }

  private @Nullable Object ask(Question question) {
    Optional<Object> known = answers.get(question);
    if (known == null) {
      known = answer(question);
      answers.put(question, known);
    }
    return known.orElse(null);
  }

  private Optional<Object> answer(Question question) {
    if (question instanceof ShapeOf asked) {
      return Optional.ofNullable(findShape(asked.field));
    } else if (question instanceof Leaks asked) {
      return Optional.of(findLeak(asked.owner));
    }
    Assigns asked = (Assigns) question;
    return Optional.of(
        asked.owner.methodsNamed(asked.method).stream()
            .map(method -> usageIn(asked.owner, method))
            .anyMatch(usage -> usage != null && usage.assigned.contains(asked.field)));
  }

  private @Nullable Shape findShape(FieldSymbol field) {
    SourceClass owner = (SourceClass) field.owner();
    Expression initializer = field.initializer();
    if (initializer == null) {
      return assignedShape(owner, field);
    }
    Shape shape = Shape.of(initializer, field.type(), owner.scope());
    if (shape == null || shape.element() == null) {
      return shape;
    }
    SourceSyntax syntax = owner.scope().file().syntax();
    boolean isHidden =
        field.traits().access() == Access.PRIVATE
            && syntax.problems().isEmpty()
            && !syntax.lostNames().contains(field.name())
            && !mayGenerateCode(owner.declaration(), owner.scope())
            && !mayGenerateCode(field.declaration(), owner.scope());
    int levels = isHidden ? Integer.MAX_VALUE : 0;
    for (Member member : syntax.members()) {
      MemberCode code = member.code();
      if (levels > 0 && code.mentions(field.name())) {
        int intact = usageOf(code, member.declaration()).intactLevels(field.name());
        levels = code.problems().isEmpty() ? Math.min(levels, intact) : 0;
      }
    }
    return shape.cut(levels);
  }

  /** The lengths that constructors and initialisers give a blank final field. */
  private @Nullable Shape assignedShape(SourceClass owner, FieldSymbol field) {
    SourceFile file = owner.scope().file();
    TypeDeclaration<?> type = owner.declaration();
    // A record has a constructor that is not written out.
    if (type == null
        || type.isRecordDeclaration()
        || mayGenerateCode(type, owner.scope())
        || !file.syntax().problems().isEmpty()) {
      return null;
    }
    Shape shape = null;
    for (Member member : file.syntax().members()) {
      BodyDeclaration<?> declaration = member.declaration();
      if (declaration instanceof MethodDeclaration
          || !member.code().mentions(field.name())
          || file.ownerOf(declaration) != owner) {
        continue;
      } else if (!member.code().problems().isEmpty()
          || (long) owner.fields().size() * member.span().length() > MAX_INITIALISER_WORK) {
        return null;
      }
      Procedure procedure = lowerAlone(member, owner, field);
      if (!procedure.instructions(Instruction.Observe.class).isEmpty()) {
        long[] range = solver.rangeAtProbes(procedure);
        if (range == null) {
          return null;
        }
        long shortest = Math.max(range[0], 0);
        long longest = Math.min(range[1], Integer.MAX_VALUE);
        Shape given = new Shape(shortest, longest, null);
        shape = shape == null ? given : Shape.join(shape, given);
      }
    }
    return shape;
  }

  /** Lowers an initialiser without the shapes that are worked out from initialisers. */
  private Procedure lowerAlone(Member member, SourceClass owner, FieldSymbol watched) {
    isReadingInitialisers = true;
    try {
      return Lowering.lower(member, owner, this, new Probes.Request(null, watched));
    } finally {
      isReadingInitialisers = false;
    }
  }

  /** An annotation from outside the JDK may add a constructor or a getter, as Lombok's do. */
  private static boolean mayGenerateCode(@Nullable BodyDeclaration<?> annotated, Scope scope) {
    return annotated != null
        && !annotated.getAnnotations().stream()
            .allMatch(
                annotation ->
                    scope.qualifiedType(Names.of(annotation.getName()))
                            instanceof JavaType.Declared known
                        && known.symbol().isPlatform());
  }

  private boolean findLeak(SourceClass owner) {
    if (!(owner.superclass() instanceof JavaType.Declared base)
        || leaks(base.symbol())
        || owner.scope().file().isDamaged()) {
      return true;
    }
    for (BodyDeclaration<?> member : owner.members()) {
      if (Bodies.initialisesInstance(member)) {
        Usage usage = usageIn(owner, member);
        if (usage == null || exposesThis(usage, owner.scope())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean exposesThis(Usage usage, Scope scope) {
    for (String name : usage.called) {
      Overloads methods = scope.methods(name);
      if (!methods.isComplete()
          || !methods.candidates().stream().allMatch(MethodSymbol::isStatic)) {
        return true;
      }
    }
    for (List<String> name : usage.instantiated) {
      if (scope.qualifiedType(name) instanceof JavaType.Declared type
          && type.symbol() instanceof SourceClass created
          && created.mayBeInner()) {
        return true;
      }
    }
    return usage.exposesThis;
  }

  /** Null if the member does not parse. */
  private @Nullable Usage usageIn(SourceClass owner, BodyDeclaration<?> member) {
    MemberCode code = owner.scope().file().codeOf(member);
    if (code == null) {
      return new Usage(List.of(member));
    }
    return code.problems().isEmpty() ? usageOf(code, member) : null;
  }
}
