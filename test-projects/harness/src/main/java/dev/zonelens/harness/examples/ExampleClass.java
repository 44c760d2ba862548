package dev.zonelens.harness.examples;

import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Refusals;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.Location;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The example of a check as a class of its own, in the checked file's package. */
public record ExampleClass(Subject subject, Check check, Example example, String name) {
  private static final Pattern PACKAGE =
      Pattern.compile("^\\s*package\\s+([\\w.]+)\\s*;", Pattern.MULTILINE);

  /** One for each check of a file that has an example. */
  public static List<ExampleClass> of(Subject subject) {
    String file = subject.path().replaceAll(".*/|\\.java$", "");
    String prefix = packageOf(subject).map(name -> name + ".").orElse("") + file + "_Example";
    List<ExampleClass> classes = new ArrayList<>();
    for (Check check : subject.report().checks()) {
      if (check.example() != null) {
        classes.add(new ExampleClass(subject, check, check.example(), prefix + classes.size()));
      }
    }
    return classes;
  }

  static Optional<String> packageOf(Subject subject) {
    return PACKAGE.matcher(subject.text()).results().findFirst().map(found -> found.group(1));
  }

  public String path() {
    return name.replace('.', '/') + ".java";
  }

  public String text() {
    return "%spublic class %s { public static void run() throws Exception {%n%s%n} }"
        .formatted(
            packageOf(subject).map(each -> "package " + each + "; ").orElse(""),
            name.substring(name.lastIndexOf('.') + 1),
            example.code());
  }

  /** Runs it, with a loader in which no class has been initialised yet. */
  public Optional<Contradiction> run(ClassLoader loader) throws ReflectiveOperationException {
    try {
      loader.loadClass(name).getMethod("run").invoke(null);
      return Optional.of(wrong("throws nothing"));
    } catch (InvocationTargetException failure) {
      Throwable thrown = Objects.requireNonNull(failure.getCause());
      List<StackTraceElement> frames =
          Arrays.stream(thrown.getStackTrace())
              .filter(frame -> !Refusals.isInJdk(frame))
              .filter(frame -> !frame.getClassName().endsWith(Refusals.BRIDGE))
              .toList();
      boolean isOfItsClass =
          example.exception().equals(thrown.getClass().getName())
              || example.exception().equals(thrown.getClass().getCanonicalName());
      return isOfItsClass && isAtTheCheck(frames)
          ? Optional.empty()
          : Optional.of(wrong("throws " + thrown + " at " + frames.stream().limit(1).toList()));
    }
  }

  public Contradiction wrong(String what) {
    String message = "the example '%s' for %s at '%s' %s";
    String code = example.code().strip().replaceAll("\\s*\\R\\s*", " ");
    return subject.contradiction(
        Contradiction.Kind.FALSE_EXAMPLE,
        check.span(),
        message.formatted(code, example.exception(), check.span().in(subject.text()), what));
  }

  /** A target may be the call of a guard, so what throws there can lie deeper still. */
  private boolean isAtTheCheck(List<StackTraceElement> frames) {
    Location target = check.target();
    if (target == null) {
      return !frames.isEmpty() && subject.isAt(frames.get(0), check.span());
    }
    Path file = target.path() == null ? Path.of(subject.path()) : target.path();
    return frames.stream()
        .dropWhile(
            frame ->
                !file.getFileName().toString().equals(frame.getFileName())
                    || frame.getLineNumber() < target.line()
                    || frame.getLineNumber() > target.endLine())
        .anyMatch(frame -> subject.isAt(frame, check.span()));
  }
}
