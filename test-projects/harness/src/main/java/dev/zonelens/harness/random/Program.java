package dev.zonelens.harness.random;

import dev.zonelens.Analyzer;
import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.harness.oracle.Subject;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** A generated class. Its seed also decides its inputs, and the domain that analyses it. */
record Program(long seed, String text) {
  static final int METHODS = 10;

  /** The names of the methods that a run calls. */
  static final Pattern METHOD_NAME = Pattern.compile("m\\d+");

  private static final String HEADER =
      """
      package seed%d;
      import java.io.ByteArrayInputStream;
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.Stream;
      public class Program implements Iterable<Integer>, AutoCloseable {
      """;

  static Program generate(long seed) {
    // The first numbers that Random gives for neighbouring seeds are much alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    StringBuilder body = new StringBuilder(Expander.expand("members", random));
    for (int i = 0; i < METHODS; i++) {
      body.append(" int m").append(i).append(Expander.expand("method", random));
    }
    // A line for each statement, since contradictions are reported by line.
    String lines = body.toString().replaceAll(" +", " ").replaceAll("([;{}]) ", "$1\n");
    return new Program(seed, HEADER.formatted(seed) + lines + "\n}\n");
  }

  /** The default domain for three seeds in four, and each of the others in turn. */
  DomainName domain() {
    DomainName[] all = DomainName.values();
    return seed % 4 == 0 ? all[(int) (seed / 4 % all.length)] : DomainName.AUTO;
  }

  String className() {
    return "seed" + seed + ".Program";
  }

  String path() {
    return "seed" + seed + "/Program.java";
  }

  Subject analyze(boolean idealIntegers) {
    Options options = new Options(domain(), idealIntegers);
    // Probes on hovers take most of javac's time, so only some programs get them.
    return new Subject(path(), Analyzer.analyze(text, options), seed % 5 == 1);
  }
}
