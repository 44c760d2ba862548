package dev.zonelens.harness.random;

import dev.zonelens.Analyzer;
import dev.zonelens.DomainName;
import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.FileReport;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A generated class. Its seed also decides its inputs, and the domain that analyses it. One in
 * three is about the language, and the others about calls, objects and collections.
 */
record Program(long seed, String text) {
  static final int METHODS = 40;

  /** The names of the methods that a run calls. */
  static final Pattern METHOD_NAME = Pattern.compile("m\\d+");

  private static final String ORDINARY_FILE =
      """
      package seed%d;
      import java.io.*;
      import java.nio.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.Stream;
      %s
      public %s
      """;

  private static final String COMPACT_FILE =
      """
      // Seed %d
      %s
      void main() {}
      static %s
      """;

  private static final Pattern OUTSIDE = Pattern.compile("⟦(.*?)⟧");

  static Program generate(long seed) {
    // The first numbers that Random gives for neighbouring seeds are much alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    StringBuilder type = new StringBuilder(Expander.expand("classStart", random, Scope.EMPTY, 0));
    Scope given = Scope.EMPTY.with("outer", isCompact(seed) ? "static" : "");
    String rule = seed % 3 == 0 ? "method" : "scenario";
    for (int i = 0; i < METHODS; i++) {
      type.append(' ')
          .append(Expander.expand(rule, random, given.with("methodName", "m" + i), i + 1));
    }
    String outside =
        OUTSIDE
            .matcher(type)
            .results()
            .map(each -> " " + each.group(1))
            .collect(Collectors.joining());
    String classes = layOut(OUTSIDE.matcher(type).replaceAll("") + " }" + outside);
    String imports = layOut(Expander.expand("imports", random, Scope.EMPTY, 0));
    String file = isCompact(seed) ? COMPACT_FILE : ORDINARY_FILE;
    return new Program(seed, file.formatted(seed, imports, classes));
  }

  /** A line for each statement, since contradictions are reported by line. */
  private static String layOut(String code) {
    String lines = code.replaceAll(" +", " ").replaceAll("([;{}]) ", "$1\n");
    return lines.replace('¶', '\n').replace('·', ' ');
  }

  private static boolean isCompact(long seed) {
    return Runtime.version().feature() >= 25 && seed % 7 == 3;
  }

  /** The default domain for three seeds in four, and each of the others in turn. */
  DomainName domain() {
    DomainName[] all = DomainName.values();
    return seed % 4 == 0 ? all[(int) (seed / 4 % all.length)] : DomainName.AUTO;
  }

  String className() {
    return isCompact(seed) ? "Seed" + seed + "$Program" : "seed" + seed + ".Program";
  }

  String path() {
    return isCompact(seed) ? "Seed" + seed + ".java" : "seed" + seed + "/Program.java";
  }

  Subject analyze(Plant plant) {
    // The search for examples takes longer than all the rest, and changes no other claim.
    FileReport report = Analyzer.analyze(text, plant.options(domain(), seed % 10 == 2));
    // Probes on hovers take most of javac's time, so only some programs get them.
    return plant.corrupt(new Subject(path(), report, seed % 20 == 1));
  }
}
