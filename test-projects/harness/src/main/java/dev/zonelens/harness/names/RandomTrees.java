package dev.zonelens.harness.names;

import dev.zonelens.harness.javac.Javac;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Source trees in which a few names are declared over and over, so that they shadow, inherit and
 * import one another. Each line is written blindly, and those that javac rejects are taken out.
 */
final class RandomTrees {
  private static final String CLASSES = "A|B|C|D|Integer";
  private static final String ACCESS = "public |public |public |protected |private ||";
  private static final String TYPES =
      "int|int|long|char|byte|double|Long|Character|Object|Number|String|CharSequence|int[]|Object[]"
          + "|java.util.List<String>|java.util.List<Long>|Comparable<String>|T|T[]|A|B";
  private static final String ARGUMENTS =
      "1|1|1L|'c'|(byte) 1|1.5|\"s\"|null|x|y|Long.valueOf(1)|new int[0]|new String[0]|new A()|new B()"
          + "|this|new java.util.ArrayList<String>()|java.util.List.of()|(x > 0 ? 1 : 'c')";

  /** It ends a line that must stay; the next two hold the class's supertypes. */
  private static final String HEADER = " // header";

  private final Random random;
  private final String root;
  private final List<String> lines = new ArrayList<>();
  private int serial;

  private RandomTrees(long seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.root = "tree" + seed;
  }

  /** The files of several trees, which all compile, by their paths. */
  static Map<String, String> generate(long firstSeed, int count) {
    Map<String, String> all = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      Map<String, List<String>> files = new TreeMap<>();
      new RandomTrees(firstSeed + i).addFiles(files);
      all.putAll(prune(files));
    }
    return all;
  }

  private static Map<String, String> prune(Map<String, List<String>> files) {
    while (true) {
      Map<String, String> texts = new TreeMap<>();
      files.forEach((path, text) -> texts.put(path, String.join("\n", text)));
      Javac javac = new Javac(texts, List.of(), List.of());
      try {
        javac.analyze();
      } catch (IllegalStateException crash) {
        return Map.of(); // Some knots of cyclic inheritance crash javac.
      }
      if (javac.errors().isEmpty()) {
        return texts;
      }
      Set<String> hopeless = new HashSet<>();
      for (var place :
          javac.errors().stream().map(e -> Map.entry(e.path(), e.line())).distinct().toList()) {
        if (!takeOut(Objects.requireNonNull(files.get(place.getKey())), place.getValue() - 1)) {
          hopeless.add(place.getKey());
        }
      }
      files.keySet().removeAll(hopeless);
    }
  }

  private static boolean takeOut(List<String> text, int line) {
    if (!text.get(line).endsWith(HEADER)) {
      text.set(line, "");
      return true;
    }
    boolean hadSupertypes = !(text.get(line + 1) + text.get(line + 2)).isEmpty();
    text.set(line + 1, "");
    text.set(line + 2, "");
    return hadSupertypes;
  }

  private void addFiles(Map<String, List<String>> files) {
    for (String part : List.of("p", "q")) {
      for (String name : CLASSES.split("\\|", -1)) {
        if (random.nextInt(4) > 0) {
          lines.clear();
          lines.add("package %s.%s;".formatted(root, part));
          repeat(5, this::addImport);
          addClass(name, pick("public |public |public |"), Set.of());
          files.put("%s/%s/%s.java".formatted(root, part, name), new ArrayList<>(lines));
        }
      }
    }
  }

  private void addImport() {
    String form =
        pick(
            "@.*|@.#|@.#.#|@.#.*|static @.#.*|static @.#.*|static @.#.#|static @.#.x|static @.#.f");
    lines.add("import " + fill(form) + ";");
  }

  private void addClass(String name, String modifiers, Set<String> around) {
    boolean isInterface = random.nextInt(5) == 0;
    String kind = isInterface ? "interface " : "class ";
    lines.add(modifiers + kind + name + pick("|||<T>|<T>|<T extends Number>") + HEADER);
    lines.add(random.nextInt(3) > 0 ? "extends " + className() + pick("|||<String>|<Long>") : "");
    lines.add(!isInterface && random.nextBoolean() ? "implements " + className() : "");
    lines.add("{");
    for (String field : List.of("x", "y")) {
      repeat(1, () -> addField(field, isInterface));
    }
    repeat(7, () -> addMethod(isInterface));
    if (!isInterface && random.nextInt(3) == 0) {
      lines.add("public " + name + "() {}");
      repeat(3, () -> lines.add(pick(ACCESS) + name + parameters() + " {}"));
    }
    Set<String> taken = new HashSet<>(around);
    taken.add(name);
    Set<String> enclosing = Set.copyOf(taken);
    for (int i = around.size(); i < 2; i++) {
      String inner = pick(CLASSES);
      if (taken.add(inner)) {
        addClass(inner, isInterface ? "" : pick(ACCESS) + pick("static |"), enclosing);
      }
    }
    repeat(24, () -> addUse(isInterface));
    lines.add("}");
  }

  private void addField(String name, boolean inInterface) {
    String modifiers =
        inInterface ? "" : pick(ACCESS) + pick("static final |static final |static |final |");
    lines.add("%s%s %s = %d;".formatted(modifiers, pick("int|long|short"), name, ++serial));
  }

  private void addMethod(boolean inInterface) {
    lines.add(
        (inInterface ? pick("default |static |private ") : pick(ACCESS) + pick("static ||"))
            + pick("||||<T> ")
            + pick("int|int|int|long|String|T|java.util.List<T>|java.util.List<? extends Long>|A")
            + pick(" f| f| g")
            + parameters()
            + " { throw new Error(); }");
  }

  private String parameters() {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (int left = Integer.parseInt(pick("0|1|1|1|2")); left > 0; left--) {
      list.add(pick(TYPES) + (left == 1 ? pick("||||...") : "") + " p" + left);
    }
    return list.toString();
  }

  private void addUse(boolean inInterface) {
    String owner = pick("||||||this.|super.|~.|~.|new ~().|((~) null).|((~<Long>) null).|#.this.");
    String arguments = pick("()|(?)|(?)|(?)|(?, ?)");
    String use =
        pick(
            owner
                + "x|"
                + owner
                + "y|new ~"
                + arguments
                + ("|" + owner + pick("f|f|g") + arguments + pick("|||||.get(0)")).repeat(4));
    String place =
        pick(
            "%s|%s|%s|%s|%s|long x = 1; %s|final int y = 7; new ~() { void m() { %s } };"
                + "|int x = 1; class L extends ~ { void m() { %s } }"
                + "|java.util.function.IntConsumer c = x -> { %s };"
                + "|Object o = 1; if (!(o instanceof Long x)) return; %s"
                + "|class A { static final int x = -1; } %s");
    String modifiers = inInterface ? "default " : pick("|||static ");
    lines.add(
        "%svoid use%d() { %s }"
            .formatted(modifiers, ++serial, fill(place.formatted("Object v = " + use + ";"))));
  }

  private String className() {
    return fill("~");
  }

  /**
   * Fills in {@code ~} a class, {@code #} a simple name, {@code @} a package, {@code ?} a value.
   */
  private String fill(String form) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      text.append(
          switch (c) {
            case '~' -> fill(pick("#|#|#|#.#|@.#|@.#"));
            case '#' -> pick(CLASSES);
            case '@' -> root + pick(".p|.q");
            case '?' -> pick(ARGUMENTS);
            default -> String.valueOf(c);
          });
    }
    return text.toString();
  }

  private void repeat(int most, Runnable action) {
    for (int left = random.nextInt(most + 1); left > 0; left--) {
      action.run();
    }
  }

  private String pick(String choices) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }
}
