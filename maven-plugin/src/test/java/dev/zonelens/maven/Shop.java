package dev.zonelens.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A copy of the sample project outside the checkout, and a repository in which Zonelens is
 * installed.
 */
record Shop(Path folder, Path repository) {
  private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
  private static final String VERSION = System.getProperty("zonelens.version");

  /** A finished build. */
  record Build(int status, String log) {}

  static Shop in(Path scratch) throws IOException {
    Path original = CHECKOUT.resolve("test-projects/shop");
    Shop shop = new Shop(scratch.resolve("my shop"), scratch.resolve("repository"));
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, shop.folder.resolve(original.relativize(file)));
      }
    }
    // Downloads are shared with the user's repository, which never gets a copy of this build.
    Path shared = Path.of(System.getProperty("shared.repository"));
    linkAllBut("dev", shared, shop.repository);
    linkAllBut("zonelens", shared.resolve("dev"), shop.repository.resolve("dev"));
    shop.install("zonelens-parent", CHECKOUT);
    for (String module : List.of("analysis", "server", "maven-plugin")) {
      shop.install("zonelens-" + module, CHECKOUT.resolve(module));
    }
    return shop;
  }

  /** The manual's first block of code in a language. */
  static String fromManual(String language) throws IOException {
    String page = Files.readString(CHECKOUT.resolve("docs/build-gate.md"));
    Matcher block = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$").matcher(page);
    return block.results().findFirst().orElseThrow().group(1);
  }

  /** Adds a class with one method to a source folder, such as {@code app/src/main}. */
  void addClass(String sources, String name, String body) throws IOException {
    String text =
        "package shop;\n\nclass %s {\n  static long f(int[] a, long n) {\n    %s\n  }\n}\n";
    write(sources + "/java/shop/" + name + ".java", text.formatted(name, body));
  }

  void edit(String file, String old, String replacement) throws IOException {
    String text = read(file);
    if (!text.contains(old)) {
      throw new AssertionError(file + " lacks " + old);
    }
    write(file, text.replace(old, replacement));
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  Build run(Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path log = folder.resolveSibling("build.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.command().add("-Dmaven.repo.local=" + repository);
    builder.environment().putAll(environment);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process build = builder.start();
    build.getOutputStream().close();
    if (!build.waitFor(10, TimeUnit.MINUTES)) {
      build.destroyForcibly();
      throw new AssertionError("The build hangs: " + Files.readString(log));
    }
    return new Build(build.exitValue(), Files.readString(log));
  }

  /** JUnit would do this itself, with a warning for each link. */
  void unlinkRepository() throws IOException {
    try (Stream<Path> entries = Files.walk(repository)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to);
    if (Files.isDirectory(from)) {
      try (Stream<Path> entries = Files.list(from)) {
        for (Path entry : entries.filter(path -> !path.endsWith(name)).toList()) {
          Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
        }
      }
    }
  }

  private void install(String artifact, Path module) throws IOException {
    Path target =
        Files.createDirectories(repository.resolve("dev/zonelens/" + artifact + "/" + VERSION));
    String name = artifact + "-" + VERSION;
    Files.copy(module.resolve("pom.xml"), target.resolve(name + ".pom"));
    if (!module.equals(CHECKOUT)) {
      Files.copy(module.resolve("target/" + name + ".jar"), target.resolve(name + ".jar"));
    }
  }
}
