package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Abrupt;
import dev.zonelens.example.value.Fuel;
import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Type;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Calls the JDK. A call gives a value, or throws a {@link Refusal} or {@link Unknown}. */
public final class Library {
  private final Costs costs;
  private final Regexes regexes;
  private Repeatability repeatability = new Repeatability();

  public Library(Fuel fuel) {
    this.costs = new Costs(fuel);
    this.regexes = new Regexes(fuel);
  }

  /** Forgets the run before. */
  public void reset() {
    repeatability = new Repeatability();
  }

  /** Says that the JDK was given a made-up hash for an object. */
  public void noteIdentityHash() {
    repeatability.noteIdentityHash();
  }

  /** A constant of a pure class, or the console. */
  public static Object staticField(String owner, String name) {
    if (owner.equals("java.lang.System")) {
      return name.equals("in") ? Special.OPAQUE : StandIn.CONSOLE;
    }
    Class<?> type = PureClasses.named(owner);
    try {
      return type == null ? Special.OPAQUE : Special.orNull(type.getField(name).get(null));
    } catch (ReflectiveOperationException absent) {
      return Special.OPAQUE;
    }
  }

  /**
   * Whether a static call or a creation reads what lies outside the program, or wraps such a thing.
   */
  public static boolean looksOutside(String owner, String name, List<Object> arguments) {
    if (owner.equals("java.lang.System")) {
      return name.startsWith("get");
    }
    return PureClasses.named(owner) == null
        ? StandIn.resultOf(owner, name) == null
        : name.equals(MemberId.CONSTRUCTOR)
            && arguments.stream().anyMatch(value -> value == Special.OPAQUE);
  }

  /** Whether a value stands for an object whose class is not known. */
  public static boolean isStandIn(Object value) {
    return value instanceof StandIn;
  }

  /**
   * Calls a static method or a constructor.
   *
   * @param types the arguments' static types
   */
  public Object callStatic(String owner, String name, List<Object> arguments, List<Type> types) {
    Object standIn = arguments.isEmpty() ? StandIn.resultOf(owner, name) : null;
    Class<?> type = PureClasses.named(owner);
    if (standIn != null) {
      return standIn;
    } else if (type == null) {
      throw new Unknown(owner);
    }
    return call(type, null, name, arguments, types);
  }

  /**
   * Calls a method of an object.
   *
   * @param owner the receiver's static type, if it is known
   */
  public Object callOn(
      Object receiver,
      @Nullable String owner,
      String name,
      List<Object> arguments,
      List<Type> types) {
    if (receiver == StandIn.CHANCE) {
      return StandIn.draw(name, arguments);
    } else if (receiver == StandIn.CONSOLE) {
      return print(name, arguments, types);
    } else if (receiver instanceof String text && name.equals("length")) {
      return text.length();
    } else if (receiver instanceof String text
        && name.equals("charAt")
        && arguments.get(0) instanceof Integer at
        && 0 <= at
        && at < text.length()) {
      return text.charAt(at);
    }
    Class<?> declared = owner == null ? null : PureClasses.named(owner);
    Object self =
        receiver instanceof Guest guest && declared != null && Callbacks.canStandFor(declared)
            ? Callbacks.as(declared, guest)
            : receiver;
    if (self instanceof List
        && name.equals("remove")
        && types.contains(Type.Special.UNKNOWN)
        && arguments.get(0) instanceof Integer) {
      throw new Unknown("a number that may be a position or an element");
    }
    boolean isDeclared = declared != null && declared.isInstance(self);
    return call(
        declared != null && isDeclared ? declared : self.getClass(), self, name, arguments, types);
  }

  /** Printing runs the arguments' {@code toString}, and may refuse a format. */
  private Object print(String name, List<Object> arguments, List<Type> types) {
    if (name.equals("printf") || name.equals("format")) {
      callStatic("java.lang.String", "format", arguments, types);
      return StandIn.CONSOLE;
    } else if (!name.startsWith("print") && !name.equals("flush")) {
      throw new Unknown("the console's " + name);
    } else if (!arguments.isEmpty()
        && (arguments.get(0) instanceof Guest || arguments.get(0) instanceof Collection)) {
      callStatic("java.lang.String", "valueOf", arguments, types);
    }
    return Special.NULL;
  }

  private Object call(
      Class<?> owner,
      @Nullable Object receiver,
      String name,
      List<Object> arguments,
      List<Type> types) {
    List<Class<?>> classes = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      classes.add(classOf(arguments.get(i), types.get(i)));
    }
    Overloads.Choice choice = Overloads.choose(owner, name, classes);
    if (choice == null
        || (receiver == null
            && choice.method() instanceof Method method
            && !Modifier.isStatic(method.getModifiers()))) {
      throw new Unknown(owner.getName() + '.' + name);
    }
    repeatability.require(choice, name, receiver, arguments);
    costs.pay(choice, name, receiver, arguments);
    try {
      Object result = regexes.call(receiver, owner, name, arguments);
      result = result == null ? invoke(choice, receiver, passed(choice, arguments)) : result;
      costs.payForResult(result);
      return result;
    } catch (InvocationTargetException e) {
      throw translate(Objects.requireNonNull(e.getCause()), choice);
    } catch (ReflectiveOperationException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | StackOverflowError e) {
      throw new Unknown(owner.getName() + '.' + name);
    }
  }

  /** The type by which an argument picks among overloads. */
  private static Class<?> classOf(Object value, Type type) {
    if (value == Special.OPAQUE || value instanceof StandIn) {
      throw new Unknown("an opaque argument");
    } else if (type instanceof Type.Primitive primitive) {
      return Primitives.classOf(primitive);
    } else if (type.isString()) {
      return String.class;
    } else if (value instanceof Guest) {
      return Guest.class;
    }
    Class<?> declared =
        type instanceof Type.Named named ? PureClasses.named(named.id().qualifiedName()) : null;
    if (declared != null) {
      return declared;
    }
    return value == Special.NULL ? Void.class : value.getClass();
  }

  private static Object invoke(
      Overloads.Choice choice, @Nullable Object receiver, @Nullable Object[] arguments)
      throws ReflectiveOperationException {
    return choice.method() instanceof Method method
        ? Special.orNull(method.invoke(receiver, arguments))
        : ((Constructor<?>) choice.method()).newInstance(arguments);
  }

  private static @Nullable Object[] passed(Overloads.Choice choice, List<Object> arguments) {
    int count = choice.method().getParameterCount();
    int fixed = choice.isSpread() ? count - 1 : count;
    @Nullable Object[] passed = new Object[count];
    Object rest =
        choice.isSpread()
            ? Array.newInstance(
                choice.method().getParameterTypes()[fixed].getComponentType(),
                arguments.size() - fixed)
            : null;
    for (int i = 0; i < arguments.size(); i++) {
      Class<?> parameter = choice.parameters().get(i);
      Object value =
          arguments.get(i) instanceof Guest guest && Callbacks.canStandFor(parameter)
              ? Callbacks.as(parameter, guest)
              : Special.toHost(arguments.get(i));
      if (i < fixed) {
        passed[i] = value;
      } else {
        Array.set(rest, i - fixed, value);
      }
    }
    if (rest != null) {
      passed[fixed] = rest;
    }
    return passed;
  }

  private static RuntimeException translate(Throwable thrown, Overloads.Choice choice) {
    if (thrown instanceof Abrupt || thrown instanceof CancellationException) {
      return (RuntimeException) thrown;
    }
    // A guest's class is not its real one, so a failed cast says nothing of the real run.
    boolean isArtefact =
        thrown instanceof Error
            || thrown instanceof ClassCastException
            || thrown instanceof ArrayStoreException;
    return isArtefact ? new Unknown("a cast in the JDK") : new Refusal(thrown, choice.parameters());
  }
}
