package dev.zonelens.harness.speed;

import dev.zonelens.files.SourceWalk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Source trees that grow in one direction. In a template, # stands for a number, and @ for the
 * next.
 */
final class Generated {
  private Generated() {}

  /** Classes that each call one helper. */
  static void callers(Path root, int count) throws IOException {
    Files.writeString(
        root.resolve("Helper.java"),
        "class Helper { static int at(int[] a, int i) { return a[i]; } }");
    write(
        root,
        count,
        "User",
        "class User# { int f(int[] a) { return a.length > # ? Helper.at(a, #) : 0; } }");
  }

  /** One class, whose methods each call the same private one. */
  static void privateCallers(Path root, int count) throws IOException {
    writeClass(
        root,
        "private int at(int[] a, int i) { return a[i]; }",
        count,
        "int f#(int[] a) { return a.length > # ? at(a, #) : 0; }");
  }

  /** Methods that each call the next. */
  static void calls(Path root, int count) throws IOException {
    writeClass(
        root,
        "static int f" + count + "(int[] a, int i) { return a[i]; }",
        count,
        "static int f#(int[] a, int i) { return a[i] + f@(a, i + 1); }");
  }

  /** One class, with an array, a cursor and a method for each number. */
  static void fields(Path root, int count) throws IOException {
    writeClass(
        root,
        "",
        count,
        """
        private final int[] a# = new int[@];
        private int i#;
        int next#() { i# = (i# + 1) % a#.length; return a#[i#]; }""");
  }

  /** Classes that each extend the next. */
  static void subclasses(Path root, int count) throws IOException {
    Files.writeString(
        root.resolve("C" + count + ".java"),
        "class C" + count + " { int at(int i) { return i; } }");
    write(
        root,
        count,
        "C",
        """
        class C# extends C@ {
          private final int[] a# = new int[4];
          int at(int i) { return a#[super.at(i)]; }
        }
        """);
  }

  /** A class of over a million characters, and small files that each use one of its constants. */
  static void usersOfHugeClass(Path root, int users) throws IOException {
    writeClass(root, "", 30_000, "static final int CONSTANT_# = @;");
    write(root, users, "User", "class User# { int f(int n) { return n / Big.CONSTANT_#; } }");
  }

  /** Two thousand small classes, in some packages. */
  static void packages(Path root, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      write(
          root.resolve("p" + i),
          2000 / count,
          "C",
          "package p"
              + i
              + "; class C# { int f(String s, int n) { return s.charAt(Math.abs(n)); } }");
    }
  }

  static void copy(Path sources, Path target) throws IOException {
    for (Path file : SourceWalk.javaFiles(List.of(sources))) {
      Path copy = target.resolve(sources.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  /** Writes a file for each number, named by a stem and that number. */
  static void write(Path folder, int count, String stem, String template) throws IOException {
    Files.createDirectories(folder);
    for (int i = 0; i < count; i++) {
      Files.writeString(folder.resolve(stem + i + ".java"), fill(template, i));
    }
  }

  static String repeat(String template, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> fill(template, i) + "\n")
        .collect(Collectors.joining());
  }

  private static void writeClass(Path root, String once, int count, String member)
      throws IOException {
    Files.writeString(
        root.resolve("Big.java"), "class Big {\n" + once + "\n" + repeat(member, count) + "}\n");
  }

  private static String fill(String template, int number) {
    return template
        .replace("#", Integer.toString(number))
        .replace("@", Integer.toString(number + 1));
  }
}
