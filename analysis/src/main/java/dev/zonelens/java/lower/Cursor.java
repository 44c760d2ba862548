package dev.zonelens.java.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the translation of one member has got to: what names mean, and what it has declared. */
final class Cursor {
  /** Where code that is not written is taken to be. */
  static final Span NOWHERE = new Span(0, 0);

  /** What names mean at the code being lowered. */
  Scope scope;

  /** How many lambdas and class bodies enclose the code being lowered. */
  int level;

  /** The jumps of the innermost body. */
  Labels labels = new Labels();

  /** Whether some class around or inside the member is a collection or a text. */
  boolean meetsSizedClass;

  private final @Nullable MemberCode code;
  private final IdentityHashMap<SimpleName, LocalSymbol> declared = new IdentityHashMap<>();
  private final List<Routine.NameScope> scopes = new ArrayList<>();
  private final Deque<Routine.NameScope> open = new ArrayDeque<>();
  private final IdentityHashMap<SimpleName, JavaType> presumed = new IdentityHashMap<>();
  private int labelCount;

  Cursor(@Nullable MemberCode code, Scope scope) {
    this.code = code;
    this.scope = scope;
  }

  Span span(Node node) {
    return code == null ? NOWHERE : code.spanOf(node);
  }

  String text() {
    return code == null ? "" : code.text();
  }

  SourceClass owner() {
    return Objects.requireNonNull(scope.enclosingClass());
  }

  JavaType jdkType(Class<?> type) {
    return scope.file().symbols().jdk().typeOf(type);
  }

  int newLabel() {
    return labelCount++;
  }

  /** The local with a declared name, which is not yet in scope. */
  LocalSymbol local(SimpleName name, JavaType type, Span span) {
    return declared.computeIfAbsent(
        name,
        key ->
            new LocalSymbol(
                new Local(declared.size(), name.asString(), Types.of(type), level, span), type));
  }

  /** Gives a type to a lambda's parameter that is about to be declared with none. */
  void presume(SimpleName name, JavaType type) {
    presumed.put(name, type);
  }

  LocalSymbol declare(SimpleName name, JavaType type, Span span) {
    LocalSymbol symbol = local(name, presumed.getOrDefault(name, type), span);
    enter(symbol, span.start());
    return symbol;
  }

  /** Brings a local into scope, from an offset to the end of the innermost {@link #scoped} code. */
  void enter(LocalSymbol symbol, int from) {
    scope = scope.withVariable(symbol.local.name(), symbol);
    open.push(new Routine.NameScope(symbol.local, new Span(from, from)));
  }

  /** Lowers code whose declarations end with it. */
  <T> T scoped(Span extent, Supplier<T> lowering) {
    Scope outer = scope;
    int before = open.size();
    T result = lowering.get();
    while (open.size() > before) {
      Routine.NameScope ended = open.pop();
      scopes.add(
          new Routine.NameScope(ended.local(), new Span(ended.span().start(), extent.end())));
    }
    scope = outer;
    return result;
  }

  /** In the order of their declarations. */
  List<Routine.NameScope> scopes() {
    return scopes.stream().sorted(Comparator.comparing(named -> named.local().span())).toList();
  }

  /** The class whose static initialisers may run when one is used from here (JLS 12.4.1). */
  @Nullable ClassId initialisedBy(ClassSymbol used) {
    // An interface's default method can run before the interface is initialised.
    boolean isDone =
        used.isPlatform()
            || (!used.isInterface() && owner().ancestors().contains(used))
            || !used.mayRunInitialisers();
    return isDone ? null : used.id();
  }
}
