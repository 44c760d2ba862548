package dev.zonelens.example.run;

import dev.zonelens.example.jdk.PureClasses;
import dev.zonelens.example.jdk.Refusal;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Evaluates calls and the creation of objects. */
final class Calls {
  /** The JDK's classes whose plain constructor does nothing that a subclass could see. */
  private static final Set<String> PLAIN_BASES =
      Set.of(
          "Object",
          "Enum",
          "Record",
          "Number",
          "InputStream",
          "OutputStream",
          "Reader",
          "Writer",
          "AbstractCollection",
          "AbstractList",
          "AbstractSet",
          "AbstractMap");

  private final Machine machine;
  private final Frame frame;
  private final Expressions expressions;

  Calls(Machine machine, Frame frame, Expressions expressions) {
    this.machine = machine;
    this.frame = frame;
    this.expressions = expressions;
  }

  Object call(Expr.Call call) {
    Expr qualifier = call.receiver();
    Object receiver = qualifier == null ? null : expressions.value(qualifier);
    List<Object> arguments = expressions.values(call.arguments());
    frame.calling = call;
    Object staged = machine.outside.call(receiver, call, arguments);
    if (staged != null) {
      return staged;
    }
    try {
      if (receiver == null || call.callee().dispatch() == Callee.Dispatch.STATIC) {
        return unqualified(call, arguments);
      }
      return on(machine.dereference(receiver, frame, call), call, arguments);
    } catch (Refusal refusal) {
      throw refused(refusal, call);
    }
  }

  private Thrown refused(Refusal refusal, Expr operation) {
    return machine.fail(
        new Fault(refusal.type(), refusal.message(), frame, operation, refusal.parameters()));
  }

  private static List<Type> typesOf(Expr.Invocation call) {
    List<Type> types = new ArrayList<>(call.arguments().size());
    call.arguments().forEach(argument -> types.add(argument.type()));
    return types;
  }

  /** A static call, or one whose method was not resolved and which has no receiver written. */
  private Object unqualified(Expr.Call call, List<Object> arguments) {
    Callee callee = call.callee();
    MemberId method = callee.method();
    ClassId named = method == null ? callee.owner() : method.owner();
    RuntimeClass owner = named == null ? null : machine.classes.find(named);
    if (owner == null && !callee.library().isEmpty()) {
      return machine.library.callStatic(
          callee.library().get(0), callee.name(), arguments, typesOf(call));
    } else if (owner == null || callee.dispatch() == Callee.Dispatch.UNSEEN) {
      throw new Unknown(callee.name());
    } else if (method != null && !machine.dispatch.hasBody(method)) {
      return Builtins.callStatic(machine, owner, callee.name(), arguments);
    } else if (method == null) {
      ClassOutline.Signature found = machine.dispatch.find(owner, callee.name(), arguments);
      if (found == null) {
        return Builtins.callStatic(machine, owner, callee.name(), arguments);
      } else if (!found.isStatic()) {
        return machine.dispatch.byName(
            Enclosing.instanceOf(frame, owner.id()), callee.name(), arguments);
      }
      method = found.id();
      owner = machine.classes.get(method.owner());
    }
    machine.classes.prepare(owner);
    return machine.enter(machine.classes.routine(method), Special.NULL, arguments);
  }

  private Object on(Object receiver, Expr.Call call, List<Object> arguments) {
    Callee callee = call.callee();
    MemberId method = callee.method();
    if (!(receiver instanceof Instance instance)) {
      return onOther(receiver, call, arguments);
    } else if (callee.dispatch() == Callee.Dispatch.INITIALISER && method != null) {
      machine.classes.runInitialiser(method, instance);
      return Special.NULL;
    } else if (callee.name().equals(MemberId.CONSTRUCTOR)) {
      construct(instance, callee, null, arguments);
      return Special.NULL;
    } else if (method != null && machine.classes.find(method.owner()) != null) {
      MemberId target =
          callee.dispatch() == Callee.Dispatch.DIRECT
              ? method
              : machine.dispatch.implementation(instance.type, method);
      if (target != null && machine.dispatch.hasBody(target)) {
        return machine.enter(machine.classes.routine(target), instance, arguments);
      }
    }
    ClassId named = callee.owner();
    boolean isSuper =
        call.receiver() instanceof Expr.This self && named != null && !named.equals(self.owner());
    RuntimeClass start = named != null && isSuper ? machine.classes.find(named) : instance.type;
    return machine.dispatch.from(start, instance, callee.name(), arguments);
  }

  private Object onOther(Object receiver, Expr.Call call, List<Object> arguments) {
    Callee callee = call.callee();
    MemberId method = callee.method();
    if (receiver instanceof Closure
        && callee.library().isEmpty()
        && method != null
        && machine.dispatch.hasBody(method)) {
      return machine.enter(machine.classes.routine(method), receiver, arguments);
    } else if (receiver instanceof Closure && !callee.library().isEmpty()) {
      return machine.library.callOn(
          receiver, callee.library().get(0), callee.name(), arguments, typesOf(call));
    }
    String owner = callee.library().isEmpty() ? null : callee.library().get(0);
    return machine.dispatch.onOther(receiver, owner, callee.name(), arguments, typesOf(call));
  }

  Object create(Expr.NewObject creation) {
    if (!(creation.type() instanceof Type.Named named)) {
      return createOther(creation);
    }
    RuntimeClass type = machine.classes.find(named.id());
    if (type == null) {
      return createOther(creation);
    }
    machine.classes.prepare(machine.classes.get(named.id()));
    Expr qualifier = creation.outer();
    Object outer =
        qualifier == null
            ? null
            : machine.dereference(expressions.value(qualifier), frame, creation);
    List<Object> arguments = expressions.values(creation.arguments());
    Instance instance = new Instance(type, machine);
    machine.fuel.burn(instance.fields.length);
    instance.ordinal = type.outline.constants().indexOf(frame.routine().id().name());
    frame.calling = creation;
    construct(instance, creation.callee(), outer, arguments);
    return instance;
  }

  private Object createOther(Expr.NewObject creation) {
    Callee callee = creation.callee();
    if (callee.library().isEmpty()) {
      throw new Unknown("an anonymous class, or one that is not in source");
    }
    List<Object> arguments = expressions.values(creation.arguments());
    Class<?> real = PureClasses.forComparison(callee.library().get(0));
    if (real != null && Throwable.class.isAssignableFrom(real)) {
      String message =
          !arguments.isEmpty() && arguments.get(0) instanceof String text ? text : null;
      return new Fault(real, message, frame, creation, List.of());
    }
    Object staged = machine.outside.call(null, creation, arguments);
    if (staged != null) {
      return staged;
    }
    try {
      frame.calling = creation;
      return machine.library.callStatic(
          callee.library().get(0), MemberId.CONSTRUCTOR, arguments, typesOf(creation));
    } catch (Refusal refusal) {
      throw refused(refusal, creation);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Equality would run the class's own code.
  private void construct(
      Instance instance, Callee callee, @Nullable Object outer, List<Object> arguments) {
    ClassId owner = callee.owner();
    RuntimeClass type = owner == null ? null : machine.classes.find(owner);
    if (type == null) {
      constructBase(instance, arguments);
      return;
    }
    MemberId constructor = callee.method();
    if (constructor == null) {
      ClassOutline.Signature found = machine.dispatch.find(type, MemberId.CONSTRUCTOR, arguments);
      if (found == null || callee.dispatch() == Callee.Dispatch.UNSEEN) {
        throw new Unknown("a constructor");
      }
      constructor = found.id();
    }
    ClassId around = Enclosing.around(type.id());
    if (around != null
        && type.outline.has(ClassOutline.Trait.INNER)
        && instance.outer(type.id()) == null) {
      instance.setOuter(
          type.id(),
          outer != null
              ? outer
              : Enclosing.all(frame).stream()
                  .filter(each -> each != instance && each.type.isSubclassOf(around))
                  .findFirst()
                  .orElseThrow(() -> new Unknown("an enclosing instance")));
    }
    machine.enter(machine.classes.routine(constructor), instance, arguments);
  }

  private static void constructBase(Instance instance, List<Object> arguments) {
    Class<?> base = instance.type.base();
    if (base != null && Throwable.class.isAssignableFrom(base)) {
      instance.message =
          arguments.isEmpty()
              ? Special.NULL
              : arguments.get(0) instanceof String text ? text : Special.OPAQUE;
    } else if (base == null
        || !arguments.isEmpty()
        || !PLAIN_BASES.contains(base.getSimpleName())) {
      throw new Unknown("a superclass that is not in source");
    }
  }
}
