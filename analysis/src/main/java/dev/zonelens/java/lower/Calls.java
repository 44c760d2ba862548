package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Site;
import dev.zonelens.java.jdk.Model;
import dev.zonelens.java.jdk.Models;
import dev.zonelens.java.jdk.Purity;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.MethodSymbol;
import dev.zonelens.java.symbols.Overloads;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Method calls: what they check, what they change and what they return. */
final class Calls {
  static final String BUILDER = "java.lang.StringBuilder";
  private static final List<String> FLOORS = List.of("floorDiv", "floorMod");

  /** A call's value, and for a boolean what each answer tells. */
  record Outcome(Value value, List<Instruction> whenTrue, List<Instruction> whenFalse) {
    static Outcome of(Value value) {
      return new Outcome(value, List.of(), List.of());
    }

    Value toValue(Conditions conditions) {
      return whenTrue.isEmpty() && whenFalse.isEmpty()
          ? value
          : conditions.flag(
              (yes, no) -> conditions.split(whenTrue, whenFalse, yes, no), false, value.span());
    }
  }

  /**
   * A call whose operands have been evaluated.
   *
   * @param owner the class in which its name is looked up, if known
   */
  private record Call(
      String name,
      @Nullable ClassSymbol owner,
      Overloads overloads,
      @Nullable Value receiver,
      List<Value> arguments,
      Span span) {
    List<JavaType> types() {
      return arguments.stream().map(Value::type).toList();
    }

    boolean isOn(String qualifiedName) {
      return ClassSymbol.is(owner, qualifiedName);
    }
  }

  private final Lowering cx;
  private final IndexFunctions indexes;

  Calls(Lowering cx) {
    this.cx = cx;
    this.indexes = new IndexFunctions(cx);
  }

  /**
   * Lowers a call.
   *
   * @param isTruncated whether its result is at once cast to {@code int}
   */
  Outcome call(MethodCallExpr syntax, boolean isTruncated) {
    Call call = simplify(evaluate(syntax));
    Value receiver = call.receiver;
    if (receiver != null
        && receiver.type() instanceof JavaType.ArrayOf
        && call.name.equals("clone")) {
      return Outcome.of(Value.of(receiver.type(), receiver.measure(), call.span));
    }
    List<JavaType> types = call.types();
    MethodSymbol method = call.overloads.resolve(standalone(syntax, types), cx.scope);
    JavaType type = method == null ? JavaType.UNKNOWN : method.result();
    Model model =
        call.owner == null ? null : Models.find(call.owner, call.name, call.overloads, types);
    if (model != null && model.has(Model.Trait.TRUNCATED)) {
      model = isTruncated ? model : null;
      type = isTruncated ? JavaType.Primitive.INT : type;
    }
    Operand self = measureOfReceiver(call);
    check(call, self, model);
    boolean isExamined = cx.scrutiny.hasExamined(syntax, call.owner);
    if (receiver != null && cx.conditions.isTesting()) {
      cx.scrutiny.noteQuestion(syntax, receiver, isExamined || model == null);
    }
    if (model == null) {
      Value.Indexes streamed =
          indexes.streamedBy(call.owner, call.name, receiver, call.arguments, call.span);
      effects(call, false);
      Value result = result(call, type);
      return Outcome.of(streamed == null ? result : result.with(streamed));
    }
    ModelCall modelled = new ModelCall(cx, model, self, call.arguments, call.span);
    effects(call, model.has(Model.Trait.READS));
    // A primitive comes back boxed, and a type argument overrides the argument's own type.
    boolean isSame =
        model.has(Model.Trait.SAME)
            && !(types.get(0) instanceof JavaType.Primitive)
            && syntax.getTypeArguments().isEmpty();
    Outcome outcome = modelled.result(isSame ? types.get(0) : type, isExamined);
    if (call.name.equals("ordinal")) {
      cx.arrays.confine(outcome.value, enumShape(call.owner, 0, -1));
    }
    return outcome;
  }

  /** The types that choose an overload. A switch takes its type from the method (JLS 15.28.1). */
  private static List<JavaType> standalone(MethodCallExpr call, List<JavaType> types) {
    return IntStream.range(0, types.size())
        .mapToObj(i -> yieldsSwitch(call.getArgument(i)) ? JavaType.UNKNOWN : types.get(i))
        .toList();
  }

  private static boolean yieldsSwitch(Expression argument) {
    Expression inner = Expressions.unwrap(argument);
    return inner instanceof ConditionalExpr choice
        ? yieldsSwitch(choice.getThenExpr()) || yieldsSwitch(choice.getElseExpr())
        : inner.isSwitchExpr();
  }

  private Call evaluate(MethodCallExpr syntax) {
    String name = syntax.getNameAsString();
    Expression target = syntax.getScope().orElse(null);
    ClassSymbol owner = target == null ? null : cx.scope.classNamedBy(target);
    Supplier<Value> held =
        target == null || owner != null ? null : cx.out.hold(cx.expressions.value(target));
    List<Value> arguments = indexes.arguments(syntax, owner, held == null ? null : held.get());
    Value receiver = held == null ? null : held.get();
    if (receiver != null && receiver.type() instanceof JavaType.Declared declared) {
      owner = declared.symbol();
    }
    Overloads overloads = owner == null ? Overloads.UNKNOWN : owner.methods(name);
    if (target == null) {
      overloads = cx.scope.methods(name);
      List<ClassSymbol> owners =
          overloads.candidates().stream().map(MethodSymbol::owner).distinct().toList();
      boolean isStatic = overloads.candidates().stream().allMatch(MethodSymbol::isStatic);
      owner = owners.size() == 1 && isStatic && overloads.isComplete() ? owners.get(0) : null;
    }
    return new Call(name, owner, overloads, receiver, arguments, cx.span(syntax));
  }

  /** {@code s.equals("")} is {@code s.isEmpty()}, of which more is known. */
  private static Call simplify(Call call) {
    if (call.owner == null
        || !call.isOn("java.lang.String")
        || !call.name.equals("equals")
        || call.arguments.size() != 1) {
      return call;
    }
    Value other = call.arguments.get(0);
    return other.type().isString() && other.isNotNull() && Operand.ZERO.equals(other.measure())
        ? new Call(
            "isEmpty",
            call.owner,
            call.owner.methods("isEmpty"),
            call.receiver,
            List.of(),
            call.span)
        : call;
  }

  private @Nullable Operand measureOfReceiver(Call call) {
    Value receiver = call.receiver;
    if (receiver == null) {
      return null;
    } else if (call.isOn(BUILDER)) {
      Place length =
          receiver.place() == null
              ? null
              : cx.out.places.builderLength(receiver.place(), call.span);
      if (length == null) {
        return Operand.of(cx.out.havoc(IntType.LENGTH, Origin.CALL, receiver.span()));
      }
      cx.out.graph.mark(length.id);
      return length.read(call.span).measure();
    }
    IntType measure = Value.measureOf(receiver.type());
    return measure == null ? null : cx.numbers.measure(receiver, measure);
  }

  private void check(Call call, @Nullable Operand self, @Nullable Model model) {
    List<Value> arguments = call.arguments;
    Value receiver = call.receiver;
    Operand length = model == null ? null : self;
    if (call.name.equals("charAt") && arguments.size() == 1 && mayBePlatform(call)) {
      cx.checks.charAt(
          receiver == null ? arguments.get(0) : receiver, length, arguments.get(0), call.span);
    } else if (call.name.equals("substring") && receiver != null && length != null) {
      cx.checks.substring(receiver, length, arguments, call.span);
    } else if (call.name.equals("substring") && receiver != null && call.owner == null) {
      cx.checks.unknown(CheckKind.STRING_INDEX, call.span);
    } else if (FLOORS.contains(call.name) && arguments.size() == 2) {
      Value divisor = arguments.get(1);
      if (call.isOn("java.lang.Math") || call.isOn("java.lang.StrictMath")) {
        Operand value = cx.numbers.measure(divisor, IntType.LONG);
        cx.checks.division(value, divisor.span(), Site.Certainty.EXACT, call.span);
      } else if (call.owner == null && mayBePlatform(call)) {
        cx.checks.unknown(CheckKind.DIVISION, call.span);
      }
    }
  }

  private static boolean mayBePlatform(Call call) {
    return !call.overloads.isComplete()
        || call.overloads.candidates().stream().anyMatch(method -> method.owner().isPlatform());
  }

  private void effects(Call call, boolean onlyReads) {
    if (onlyReads) {
      return;
    }
    if (call.owner != null && Purity.isSelfContained(call.owner, call.name, call.types())) {
      if (cx.conditions.isTesting() && call.isOn("java.lang.Character")) {
        inspect(call.arguments);
      }
      boolean isCopy = call.name.equals("arraycopy") && call.arguments.size() > 2;
      for (Value argument : isCopy ? call.arguments.subList(2, 3) : call.arguments) {
        if (!Purity.isPlain(argument.type())) {
          cx.out.effect(ArrayOperations.writeTo(argument.type()), call.span);
        }
      }
      if (call.isOn(BUILDER)) {
        cx.out.effect(Effect.General.BUILDER, call.span);
      }
      cx.out.mayThrow();
      return;
    }
    if (!Models.isPlatform(call.overloads) || cx.conditions.isTesting()) {
      inspect(call.arguments);
      call.arguments.forEach(cx.scrutiny::notePassed);
    }
    Value receiver = call.receiver;
    boolean isOwn =
        receiver == null
            ? call.owner == null || call.owner == cx.scope.enclosingClass()
            : receiver.place() != null && receiver.place().step instanceof Place.Self;
    SourceClass here = isOwn ? cx.scope.enclosingClass() : null;
    cx.out.call(place -> here != null && isAssignedBy(here, call.name, place), call.span);
  }

  private boolean isAssignedBy(SourceClass owner, String method, Place place) {
    return place.step instanceof Place.Field field
        && (place.parent == null || place.parent.step instanceof Place.Self)
        && cx.facts.assigns(owner, method, field.symbol().name());
  }

  private Value result(Call call, JavaType type) {
    Value result = cx.out.unknown(type, Origin.CALL, call.span).with(Value.Plain.RETURNED);
    if (call.name.equals("values") && call.arguments.isEmpty()) {
      cx.arrays.confine(result, enumShape(call.owner, 1, 0));
    }
    return result;
  }

  /** For an enum in source with n constants, the range from {@code low × n} to {@code n + high}. */
  private static @Nullable Shape enumShape(@Nullable ClassSymbol symbol, int low, int high) {
    if (symbol instanceof SourceClass source
        && source.declaration() instanceof EnumDeclaration declaration
        && !source.scope().file().isDamaged()) {
      long count = declaration.getEntries().size();
      return new Shape(low * count, count + high, null);
    }
    return null;
  }

  /** A call of which nothing is known. */
  void opaque(List<Value> arguments, Span span) {
    inspect(arguments);
    cx.out.call(span);
  }

  /** Notes that code which the analysis cannot follow looks at these values. */
  void inspect(List<Value> values) {
    List<Operand> operands = new ArrayList<>();
    for (Value value : values) {
      if (value.measure() != null && !value.measure().isConstant()) {
        operands.add(value.measure());
      }
    }
    if (!operands.isEmpty()) {
      cx.out.add(new Instruction.Inspect(operands));
    }
  }
}
