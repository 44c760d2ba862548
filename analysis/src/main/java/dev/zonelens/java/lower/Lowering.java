package dev.zonelens.java.lower;

import com.github.javaparser.ast.Node;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.Procedure;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.symbols.SourceFile;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The lowering of one member: where it has got to, and the parts that share the work. */
public final class Lowering {
  final Emitter out = new Emitter();
  final ClassFacts facts;
  final Usage usage;

  final Bodies bodies = new Bodies(this);
  final Statements statements = new Statements(this);
  final Loops loops = new Loops(this);
  final Switches switches = new Switches(this);
  final Tries tries = new Tries(this);
  final Locals locals = new Locals(this);
  final Patterns patterns = new Patterns(this);
  final Expressions expressions = new Expressions(this);
  final Conditions conditions = new Conditions(this);
  final Numbers numbers = new Numbers(this);
  final Fields fields = new Fields(this);
  final ArrayOperations arrays = new ArrayOperations(this);
  final Assignments assignments = new Assignments(this);
  final Calls calls = new Calls(this);
  final Creations creations = new Creations(this);
  final Scrutiny scrutiny = new Scrutiny(this);
  final Checks checks = new Checks(this);
  final RepeatedSums repeatedSums = new RepeatedSums(this);
  final Probes probes;

  /** What names mean at the code being lowered. */
  Scope scope;

  /** The innermost method, lambda or initialiser. */
  Frame frame = new Frame(out.graph, 0, 0);

  private final MemberCode code;

  private Lowering(Member member, SourceClass owner, ClassFacts facts, Probes.Request request) {
    this.code = member.code();
    this.facts = facts;
    this.usage = facts.usageOf(code, member.declaration());
    this.scope = owner.scope();
    this.probes = new Probes(this, request);
  }

  /**
   * Lowers a member whose body parses. All spans count from the member's start.
   *
   * @param wanted chooses the places to observe; null for none
   */
  public static Procedure lower(
      Member member,
      SourceFile file,
      ClassFacts facts,
      @Nullable BiPredicate<Observation.Kind, Span> wanted) {
    return lower(
        member, file.ownerOf(member.declaration()), facts, new Probes.Request(wanted, null));
  }

  static Procedure lower(
      Member member, SourceClass owner, ClassFacts facts, Probes.Request request) {
    Lowering lowering = new Lowering(member, owner, facts, request);
    lowering.bodies.member(owner, member.declaration(), member.code().body());
    lowering.out.place(lowering.frame.exit.label());
    return new Procedure(lowering.out.finish(), lowering.out.variables.all());
  }

  Span span(Node node) {
    return code.spanOf(node);
  }

  String text(Span span) {
    return Excerpt.of(code.text(), span);
  }

  /** The text of a span, however long. */
  String fullText(Span span) {
    return span.in(code.text());
  }

  /** At most so many characters of what follows a span. */
  String textAfter(Span span, int length) {
    return code.text().substring(span.end(), Math.min(span.end() + length, code.text().length()));
  }

  JavaType stringType() {
    return scope.file().symbols().jdk().typeOf(String.class);
  }

  /** Lowers code whose declarations end with it. */
  void scoped(Runnable lowering) {
    Scope outer = scope;
    lowering.run();
    scope = outer;
  }
}
