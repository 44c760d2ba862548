package dev.zonelens.harness.suites;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the test classes to run. */
final class TestClasses {
  /** The name of a class that can reach a network, as a class file spells it. */
  private static final Pattern NETWORK =
      Pattern.compile("javax?/net/(?!URI|URLEncoder|URLDecoder)|java/nio/channels/\\w*Socket");

  /** The names that these libraries' own builds run, less their benchmarks. */
  private static final Pattern TEST = Pattern.compile(".*(?<!Performance|Abstract)Test");

  private TestClasses() {}

  /** The tests under a folder whose names contain some text, less any that might use a network. */
  static List<String> offline(Path root, String text) throws IOException {
    Set<String> names = new TreeSet<>();
    Set<String> online = new HashSet<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        String outermost =
            root.relativize(file).toString().replaceAll("[$.].*", "").replace(File.separator, ".");
        names.add(outermost);
        if (NETWORK.matcher(Files.readString(file, ISO_8859_1)).find()) {
          online.add(outermost);
        }
      }
    }
    names.removeAll(online);
    return names.stream().filter(TEST.asMatchPredicate()).filter(n -> n.contains(text)).toList();
  }
}
