package dev.zonelens.example.input;

import dev.zonelens.example.jdk.PureClasses;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.tree.Header.Generic;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A script as Java. A generic class of the project is used raw, which always compiles. */
public final class JavaText {
  private static final String RECEIVER = "subject";
  private static final int LONGEST_SUMMARY = 100;
  private static final Set<String> ABOVE_UNCHECKED =
      Set.of("java.lang.Throwable", "java.lang.Exception");

  /** The package that the code is in; null for a summary, which has only simple names. */
  private final @Nullable String home;

  private JavaText(@Nullable String home) {
    this.home = home;
  }

  /**
   * Statements that compile in a static method of a package, with no import and no throws clause.
   */
  public static String code(Script script, String packageName) {
    JavaText text = new JavaText(packageName);
    List<String> lines = text.statements(script);
    List<Type> thrown =
        script
            .inputs()
            .flatMap(JavaText::thrownBy)
            .filter(JavaText::mayBeChecked)
            .distinct()
            .toList();
    if (thrown.isEmpty()) {
      return String.join("\n", lines);
    }
    Class<?> only = thrown.size() == 1 ? platformClass(thrown.get(0)) : null;
    String handlers =
        only != null && !ABOVE_UNCHECKED.contains(only.getName())
            ? "} catch (" + text.name(thrown.get(0)) + " checked) {"
            : "} catch (RuntimeException failure) {\n  throw failure;\n} catch (Throwable checked) {";
    return "try {\n  "
        + String.join("\n  ", lines)
        + '\n'
        + handlers
        + "\n  throw new AssertionError(checked);\n}";
  }

  /** The script on one line. */
  public static String summary(Script script) {
    JavaText text = new JavaText(null);
    Input receiver = script.receiver();
    List<String> parts = new ArrayList<>();
    if (receiver != null) {
      parts.add(text.of(receiver));
    }
    List<Script.Step> steps = new ArrayList<>(script.steps());
    boolean repeats = !steps.isEmpty() && steps.get(steps.size() - 1).call().equals(script.last());
    int times = repeats ? steps.remove(steps.size() - 1).times() + 1 : 1;
    steps.forEach(step -> parts.add(text.repeated(step.call(), step.times())));
    String last = text.repeated(script.last(), times);
    String joint = script.steps().isEmpty() ? "." : ", then ";
    String whole = parts.isEmpty() ? last : String.join(", ", parts) + joint + last;
    // The last call says the most.
    String brief =
        whole.length() > LONGEST_SUMMARY && !parts.isEmpty() ? "…" + joint + last : whole;
    return brief.length() > LONGEST_SUMMARY ? brief.substring(0, LONGEST_SUMMARY) + '…' : brief;
  }

  private static Stream<Type> thrownBy(Input input) {
    return Stream.concat(
        input instanceof Input.Call call ? call.callee().thrown().stream() : Stream.empty(),
        input.parts().stream().flatMap(JavaText::thrownBy));
  }

  private static @Nullable Class<?> platformClass(Type type) {
    return type instanceof Type.Named named
        ? PureClasses.forComparison(named.id().qualifiedName())
        : null;
  }

  private static boolean mayBeChecked(Type thrown) {
    Class<?> real = platformClass(thrown);
    return real == null || !RuntimeException.class.isAssignableFrom(real);
  }

  /** The element type of the array that is written for one with these elements. */
  static Type elementType(Generic element) {
    if (element.type() instanceof Type.Array) {
      return new Type.Array(elementType(element.argument(0)));
    }
    return element.isFree() ? Shapes.STRING.type() : element.type();
  }

  private List<String> statements(Script script) {
    List<String> lines = new ArrayList<>();
    Input receiver = script.receiver();
    String self = receiver == null ? "" : of(receiver);
    if (receiver != null && !script.steps().isEmpty()) {
      lines.add(name(script.last().callee().owner()) + ' ' + RECEIVER + " = " + self + ';');
      self = RECEIVER;
    }
    for (Script.Step step : script.steps()) {
      if (step.times() == 1) {
        lines.add(call(self, step.call()) + ';');
      } else {
        lines.addAll(
            List.of(
                "for (int i = 0; i < " + step.times() + "; i++) {",
                "  " + call(self, step.call()) + ';',
                "}"));
      }
    }
    lines.add(call(self, script.last()) + ';');
    return lines;
  }

  private String of(Input input) {
    if (input instanceof Input.Literal literal) {
      return Literals.of(literal.value());
    } else if (input instanceof Input.Named named) {
      return name(named.field().id().owner()) + '.' + named.field().name();
    } else if (input instanceof Input.Sequence sequence) {
      return sequence.isArray() ? array(sequence) : list(sequence);
    }
    return call("", (Input.Call) input);
  }

  private String call(String receiver, Input.Call call) {
    Callable callee = call.callee();
    if (!callee.isConstructor()) {
      return (callee.isStatic() ? name(callee.owner()) : receiver) + '.' + bare(call);
    }
    Class<?> real =
        callee.method() == null ? PureClasses.named(callee.owner().qualifiedName()) : null;
    String diamond = real != null && real.getTypeParameters().length > 0 ? "<>" : "";
    return "new " + name(callee.owner()) + diamond + arguments(call);
  }

  private String repeated(Input.Call call, int times) {
    String once = call.callee().isConstructor() ? of(call) : bare(call);
    return times == 1 ? once : once + (times == 2 ? " twice" : " " + times + " times");
  }

  private String bare(Input.Call call) {
    return call.callee().name() + arguments(call);
  }

  private String arguments(Input.Call call) {
    StringJoiner written = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < call.arguments().size(); i++) {
      Input argument = call.arguments().get(i);
      Type type = call.callee().parameters().get(i).type();
      boolean isEmpty = argument instanceof Input.Literal literal && literal.value().equals("");
      if (call.callee().method() == null
          && isEmpty
          && call.callee().owner().simpleName().startsWith("StringBu")) {
        return "()";
      } else if (argument instanceof Input.Sequence list
          && !list.isArray()
          && list.elements().isEmpty()) {
        return "()";
      }
      String text = of(argument);
      boolean needsCast =
          home != null && call.callee().contested().contains(i) && !isExactly(argument, type);
      written.add(
          needsCast
              ? '(' + name(type) + ") " + (text.startsWith("-") ? '(' + text + ')' : text)
              : text);
    }
    return written.toString();
  }

  private static boolean isExactly(Input argument, Type type) {
    if (argument instanceof Input.Call call) {
      return type instanceof Type.Named named && named.id().equals(call.callee().owner());
    }
    return !(argument instanceof Input.Literal);
  }

  private String list(Input.Sequence list) {
    // A lone array or null would be taken for all the elements.
    boolean isLone =
        list.elements().size() == 1
            && (list.element().type() instanceof Type.Array
                || list.elements().contains(Input.Literal.NULL));
    String maker = isLone ? "Collections.singletonList" : "Arrays.asList";
    return (home == null ? "" : "java.util.")
        + maker
        + list.elements().stream().map(this::of).collect(Collectors.joining(", ", "(", ")"));
  }

  private String array(Input.Sequence array) {
    Type element = elementType(array.element());
    Input blank = new Input.Literal(Primitives.initial(element));
    String name = name(element);
    if (!array.elements().stream().allMatch(blank::equals)) {
      return "new " + name + "[] " + initialiser(array);
    }
    int brackets = name.contains("[") ? name.indexOf('[') : name.length();
    return "new "
        + name.substring(0, brackets)
        + '['
        + array.elements().size()
        + ']'
        + name.substring(brackets);
  }

  private String initialiser(Input.Sequence array) {
    StringJoiner written = new StringJoiner(", ", "{", "}");
    for (Input element : array.elements()) {
      if (element instanceof Input.Sequence row) {
        written.add(initialiser(row));
      } else {
        written.add(
            element instanceof Input.Literal literal
                    && (literal.value() instanceof Byte || literal.value() instanceof Short)
                ? literal.value().toString()
                : of(element));
      }
    }
    return written.toString();
  }

  private String name(Type type) {
    if (type instanceof Type.Array array) {
      return name(array.element()) + "[]";
    } else if (type instanceof Type.Box box) {
      return Primitives.boxOf(box.primitive()).getSimpleName();
    }
    return type instanceof Type.Named named
        ? name(named.id())
        : type.toString().toLowerCase(Locale.ROOT);
  }

  private String name(ClassId type) {
    if (home == null) {
      return type.simpleName();
    }
    boolean isInSight = type.packageName().equals(home) || type.packageName().equals("java.lang");
    return isInSight ? type.nestedName() : type.qualifiedName();
  }
}
