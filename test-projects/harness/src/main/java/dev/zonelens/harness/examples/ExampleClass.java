package dev.zonelens.harness.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Refusals;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.Check;
import dev.zonelens.report.Example;
import dev.zonelens.report.Location;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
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

  /** A line that ends in the middle of an expression. */
  private static final Pattern CONTINUED = Pattern.compile("^[^/*]*[\\w=|&+,(\\])]\\s*$");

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
      return !frames.isEmpty() && isAtCheck(frames.get(0));
    }
    Path file = target.path() == null ? Path.of(subject.path()) : target.path();
    int first = statementStart(textOf(target), target.line());
    return frames.stream()
        .dropWhile(
            frame ->
                !file.getFileName().toString().equals(frame.getFileName())
                    || frame.getLineNumber() < first
                    || frame.getLineNumber() > target.endLine())
        .anyMatch(this::isAtCheck);
  }

  private boolean isAtCheck(StackTraceElement frame) {
    LineMap source = subject.report().source();
    int first = statementStart(source, source.line(check.span().start()));
    return subject.isAt(frame, new Span(source.lineSpan(first).start(), check.span().end()));
  }

  /** A class file may give an operation the line on which its statement starts. */
  private static int statementStart(LineMap source, int line) {
    boolean continues =
        line > 1 && CONTINUED.matcher(source.lineSpan(line - 1).in(source.text())).find();
    return continues ? statementStart(source, line - 1) : line;
  }

  private LineMap textOf(Location place) {
    Path file = place.path();
    try {
      return file == null || !Files.exists(file)
          ? subject.report().source()
          : new LineMap(new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
