package dev.zonelens.example.input;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Header.Generic;
import dev.zonelens.ir.tree.Type;
import java.util.List;

/** How a script makes a value of one of the JDK's types. */
final class Shapes {
  static final Generic STRING =
      plain(new Type.Named(jdkClass("java.lang.String"), Type.Family.STRING));
  private static final Generic BYTES = arrayOf(plain(Type.Primitive.BYTE));
  private static final Generic INT = plain(Type.Primitive.INT);

  /** The type of a list of fixed size, which no declaration can have. */
  static final Type FIXED_LIST =
      new Type.Named(jdkClass("java.util.Arrays$ArrayList"), Type.Family.COLLECTION);

  private Shapes() {}

  static ClassId jdkClass(String name) {
    int dot = name.lastIndexOf('.');
    return new ClassId(null, name.substring(0, dot), name.substring(dot + 1));
  }

  private static Generic plain(Type type) {
    return new Generic(type, List.of(), false);
  }

  private static Generic named(String name, Generic... arguments) {
    return new Generic(
        new Type.Named(jdkClass(name), Type.Family.OTHER), List.of(arguments), false);
  }

  private static Generic arrayOf(Generic element) {
    return new Generic(new Type.Array(element.type()), List.of(element), false);
  }

  /** The type of the values that stand for those of a type that is wider than any value's. */
  static Generic narrowed(Generic type) {
    if (type.isFree()
        || type.type().family() == Type.Family.OBJECT
        || type.type().is("java.lang.CharSequence")) {
      return STRING;
    }
    return type.type().is("java.lang.Number") ? INT : type;
  }

  /** The ways to make a value of a class of the JDK, the plainest first. */
  static List<Callable> makers(ClassId type, Generic generic) {
    String name = type.qualifiedName();
    Generic items = new Generic(FIXED_LIST, List.of(generic.argument(0)), false);
    return switch (name) {
      case "java.lang.Iterable", "java.util.Collection", "java.util.List", "java.util.ArrayList" ->
          emptyOrOf("java.util.ArrayList", items);
      case "java.util.Queue", "java.util.Deque", "java.util.LinkedList" ->
          emptyOrOf("java.util.LinkedList", items);
      case "java.util.Set", "java.util.HashSet", "java.util.LinkedHashSet" ->
          emptyOrOf("java.util.LinkedHashSet", items);
      case "java.util.ArrayDeque", "java.util.Vector" -> emptyOrOf(name, items);
      case "java.util.SortedSet", "java.util.NavigableSet", "java.util.TreeSet" ->
          create("java.util.TreeSet");
      case "java.util.Map", "java.util.HashMap" ->
          emptyOrOf(
              "java.util.HashMap",
              named("java.util.Collections", generic.argument(0), generic.argument(1)));
      case "java.util.Collections" ->
          List.of(Callable.ofJdk(name, "singletonMap", generic.argument(0), generic.argument(1)));
      case "java.util.Stack", "java.util.BitSet", "java.util.TreeMap", "java.util.LinkedHashMap" ->
          create(name);
      case "java.lang.StringBuilder", "java.lang.StringBuffer" -> emptyOrOf(name, STRING);
      case "java.lang.Appendable" -> create("java.lang.StringBuilder");
      case "java.util.Random" -> create(name, INT);
      case "java.util.Scanner", "java.util.StringTokenizer" -> create(name, STRING);
      case "java.io.Reader", "java.io.StringReader" -> create("java.io.StringReader", STRING);
      case "java.io.BufferedReader" -> create(name, named("java.io.Reader"));
      case "java.io.InputStream", "java.io.ByteArrayInputStream" ->
          create("java.io.ByteArrayInputStream", BYTES);
      case "java.io.DataInput", "java.io.DataInputStream" ->
          create("java.io.DataInputStream", named("java.io.InputStream"));
      case "java.io.OutputStream", "java.io.ByteArrayOutputStream" ->
          create("java.io.ByteArrayOutputStream");
      case "java.io.Writer", "java.io.StringWriter" -> create("java.io.StringWriter");
      case "java.nio.ByteBuffer" -> List.of(Callable.ofJdk(name, "wrap", BYTES));
      case "java.nio.CharBuffer" -> List.of(Callable.ofJdk(name, "wrap", STRING));
      case "java.nio.IntBuffer" -> List.of(Callable.ofJdk(name, "wrap", arrayOf(INT)));
      case "java.math.BigInteger", "java.math.BigDecimal" ->
          List.of(Callable.ofJdk(name, "valueOf", INT));
      case "java.time.Duration" -> List.of(Callable.ofJdk(name, "ofMillis", INT));
      default -> List.of();
    };
  }

  private static List<Callable> create(String name, Generic... parameters) {
    return List.of(Callable.ofJdk(name, MemberId.CONSTRUCTOR, parameters));
  }

  private static List<Callable> emptyOrOf(String name, Generic contents) {
    Callable filled = Callable.ofJdk(name, MemberId.CONSTRUCTOR, contents);
    return List.of(Callable.ofJdk(name, MemberId.CONSTRUCTOR), filled, filled, filled);
  }
}
