package dev.zonelens.harness.random;

import dev.zonelens.Analyzer;
import dev.zonelens.DomainName;
import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.FileReport;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** A generated class. Its seed also decides its inputs, and the domain that analyses it. */
record Program(long seed, String text) {
  static final int METHODS = 40;

  /** The names of the methods that a run calls. */
  static final Pattern METHOD_NAME = Pattern.compile("m\\d+");

  private static final String ORDINARY_FILE =
      """
      package seed%d;
      import java.io.ByteArrayInputStream;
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

  static Program generate(long seed) {
    // The first numbers that Random gives for neighbouring seeds are much alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    StringBuilder type = new StringBuilder(Expander.expand("classStart", random));
    for (int i = 0; i < METHODS; i++) {
      type.append(" int m").append(i).append(Expander.expand("method", random));
    }
    String imports = layOut(Expander.expand("imports", random));
    String file = isCompact(seed) ? COMPACT_FILE : ORDINARY_FILE;
    return new Program(seed, file.formatted(seed, imports, layOut(type + " }")));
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
    FileReport report = Analyzer.analyze(text, plant.options(domain()));
    // Probes on hovers take most of javac's time, so only some programs get them.
    return plant.corrupt(new Subject(path(), report, seed % 20 == 1));
  }
}
