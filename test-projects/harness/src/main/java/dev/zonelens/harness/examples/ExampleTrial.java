package dev.zonelens.harness.examples;

import dev.zonelens.harness.javac.CompiledClasses;
import dev.zonelens.harness.javac.Javac;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** The examples of one body of code, each compiled and run on the JVM. */
final class ExampleTrial {
  private static final long SECONDS_PER_EXAMPLE = 20;

  private final List<Path> jars;
  private final List<Contradiction> wrong = new ArrayList<>();
  private final List<String> notCompiled = new ArrayList<>();
  private int warnings;
  private int examples;
  private int confirmed;

  /** With no jars, the code itself is compiled too. */
  ExampleTrial(List<Path> jars) {
    this.jars = jars;
  }

  /** Tries the examples of some files, whose paths start from a folder. */
  void run(Path folder, List<Subject> subjects) throws InterruptedException {
    List<Path> roots =
        jars.isEmpty()
            ? subjects.stream().map(each -> sourceRoot(folder, each)).distinct().toList()
            : List.of();
    for (Subject subject : subjects) {
      List<ExampleClass> classes = ExampleClass.of(subject);
      warnings +=
          (int) subject.report().checks().stream().filter(c -> c.verdict().isFault()).count();
      examples += classes.size();
      if (!classes.isEmpty()) {
        // Where several roots declare a class, the file's own comes first.
        Stream<Path> ownFirst =
            Stream.concat(Stream.of(sourceRoot(folder, subject)), roots.stream());
        run(subject, classes, roots.isEmpty() ? roots : ownFirst.distinct().toList());
      }
    }
  }

  List<Contradiction> wrong() {
    return wrong;
  }

  /** javac's first error for each file whose examples could not be tried. */
  List<String> notCompiled() {
    return notCompiled;
  }

  int warnings() {
    return warnings;
  }

  int examples() {
    return examples;
  }

  int confirmed() {
    return confirmed;
  }

  private void run(Subject subject, List<ExampleClass> classes, List<Path> roots)
      throws InterruptedException {
    Map<String, ExampleClass> byPath = new LinkedHashMap<>();
    classes.forEach(each -> byPath.put(each.path(), each));
    while (!byPath.isEmpty()) {
      Map<String, String> texts = new LinkedHashMap<>();
      if (jars.isEmpty()) {
        texts.put(subject.path(), subject.text());
      }
      byPath.forEach((path, each) -> texts.put(path, each.text()));
      Javac javac = new Javac(texts, jars, roots);
      Map<String, byte[]> compiled = javac.compile();
      if (javac.errors().isEmpty()) {
        for (ExampleClass each : byPath.values()) {
          run(each, compiled).ifPresentOrElse(wrong::add, () -> confirmed++);
        }
        return;
      }
      for (Javac.CompileError error : javac.errors()) {
        if (classes.stream().noneMatch(each -> each.path().equals(error.path()))) {
          notCompiled.add(error.path() + ":" + error.line() + ": " + error.message());
          return;
        }
        ExampleClass rejected = byPath.remove(error.path());
        if (rejected != null) {
          wrong.add(rejected.wrong("does not compile: " + error.message()));
        }
      }
    }
  }

  private Optional<Contradiction> run(ExampleClass example, Map<String, byte[]> compiled)
      throws InterruptedException {
    FutureTask<Optional<Contradiction>> task =
        new FutureTask<>(
            () -> {
              ClassLoader jdk = ClassLoader.getPlatformClassLoader();
              try (CompiledClasses loader = new CompiledClasses(compiled, jars, jdk)) {
                return example.run(loader);
              }
            });
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(SECONDS_PER_EXAMPLE, TimeUnit.SECONDS);
    } catch (TimeoutException endless) {
      return Optional.of(example.wrong("does not end"));
    } catch (ExecutionException e) {
      throw new IllegalStateException("Cannot run " + example.name(), e);
    }
  }

  /** The folder in which a file's package starts, or its own if the two do not agree. */
  private static Path sourceRoot(Path folder, Subject subject) {
    String directory = "/" + subject.path().replaceAll("[^/]*$", "");
    String suffix = ExampleClass.packageOf(subject).map(p -> p.replace('.', '/') + "/").orElse("");
    int cut = directory.endsWith("/" + suffix) ? suffix.length() : 0;
    return folder.resolve(directory.substring(1, directory.length() - cut));
  }
}
