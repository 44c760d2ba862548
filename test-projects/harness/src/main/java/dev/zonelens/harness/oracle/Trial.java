package dev.zonelens.harness.oracle;

import dev.zonelens.harness.examples.ExampleClass;
import dev.zonelens.harness.javac.CompiledClasses;
import dev.zonelens.harness.javac.Javac;
import dev.zonelens.harness.javac.Javac.CompileError;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.ContractProbe;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Count;
import dev.zonelens.harness.probe.Probe;
import dev.zonelens.harness.probe.Probes;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.harness.probe.Tally;
import dev.zonelens.harness.rewrite.Instrumentation;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Source files compiled with a test of each claim in their reports. Call {@link #install} and
 * {@link Probes#start}, run their classes, then ask what was contradicted.
 */
public final class Trial {
  private static final List<Path> PROBES = List.of(locationOfProbes());
  private static final int STEPS_PER_EXAMPLE = 1_000_000;

  private final List<Probe> probes = new ArrayList<>();
  private final Map<String, Instrumentation> files = new LinkedHashMap<>();
  private final Map<String, ExampleClass> examples = new LinkedHashMap<>();
  private final List<Contradiction> foundWithoutProbes = new ArrayList<>();
  private final Map<String, String> rejected = new LinkedHashMap<>();
  private final Map<String, byte[]> classes;
  private int examplesRun;

  /** Instruments and compiles the files, and with them some of their examples. */
  public Trial(List<Subject> subjects, List<ExampleClass> toRun) {
    instrument(subjects);
    for (ExampleClass example : toRun) {
      if (files.containsKey(example.subject().path())) {
        examples.put(example.path(), example);
      }
    }
    classes = compile();
  }

  /** Makes this the trial that probes report to. */
  public void install() {
    Probes.install(probes);
  }

  /** The instrumented classes, by binary name. */
  public Map<String, byte[]> classes() {
    return classes;
  }

  /** A new loader of the instrumented classes, in which none is initialised yet. */
  public CompiledClasses newLoader() {
    return new CompiledClasses(classes, List.of(), Probes.class.getClassLoader());
  }

  public void runExamples() throws ReflectiveOperationException {
    for (ExampleClass example : examples.values()) {
      Probes.start(STEPS_PER_EXAMPLE);
      Optional<Contradiction> wrong = example.run(newLoader());
      if (!Probes.isStopped()) {
        examplesRun++;
        wrong.ifPresent(foundWithoutProbes::add);
      }
    }
  }

  /** The files that are not valid Java even without probes, each with javac's first error. */
  public Map<String, String> rejected() {
    return rejected;
  }

  /** What has been found so far: at most one for each place. */
  public List<Contradiction> contradictions() {
    return Stream.concat(
            probes.stream().map(Probe::contradiction).filter(Objects::nonNull),
            foundWithoutProbes.stream())
        .toList();
  }

  /** The preconditions that were false on some call that returned normally, each as a line. */
  public List<String> needlessPreconditions() {
    return probes.stream()
        .flatMap(probe -> probe instanceof ContractProbe each ? each.needless() : Stream.of())
        .toList();
  }

  public Tally tally() {
    Tally tally = new Tally();
    probes.forEach(probe -> probe.count(tally));
    files.values().forEach(file -> tally.add(Count.UNTESTED, file.untested()));
    tally.add(Count.EXAMPLES, examplesRun);
    return tally;
  }

  private void instrument(List<Subject> subjects) {
    Map<String, String> texts = new LinkedHashMap<>();
    subjects.forEach(subject -> texts.put(subject.path(), subject.text()));
    Javac javac = new Javac(texts, PROBES, List.of());
    Map<String, TypedFile> typed = javac.analyze();
    for (CompileError error : javac.errors()) {
      String text = Objects.requireNonNull(texts.get(error.path()));
      String line = new LineMap(text).lineSpan(error.line()).in(text);
      rejected.putIfAbsent(error.path(), error.line() + ": " + error.message() + " in: " + line);
    }
    for (Subject subject : subjects) {
      if (rejected.containsKey(subject.path())) {
        continue;
      }
      TypedFile file = Objects.requireNonNull(typed.get(subject.path()));
      Instrumentation out = Instrumentation.of(subject, file, probes);
      files.put(subject.path(), out);
      for (Problem problem : subject.report().problems()) {
        if (problem.cause() != Problem.Cause.LIMIT) {
          foundWithoutProbes.add(
              subject.contradiction(Contradiction.Kind.FAULT, problem.span(), problem.message()));
        }
      }
      foundWithoutProbes.addAll(out.misplaced());
    }
  }

  /** Compiles until javac is content, each time without the probes that it objected to. */
  private Map<String, byte[]> compile() {
    while (!files.isEmpty()) {
      Map<String, String> texts = new LinkedHashMap<>();
      files.forEach((path, file) -> texts.put(path, file.text()));
      examples.forEach((path, example) -> texts.put(path, example.text()));
      Javac javac = new Javac(texts, PROBES, List.of());
      Map<String, byte[]> compiled = javac.compile();
      if (javac.errors().isEmpty()) {
        return compiled;
      }
      if (javac.errors().stream().mapToInt(this::drop).sum() == 0) {
        throw new IllegalStateException("Probes broke the code: " + javac.errors());
      }
    }
    return Map.of();
  }

  /** Takes out the example or the probes that an error is about, and returns how many. */
  private int drop(CompileError error) {
    Instrumentation file = files.get(error.path());
    if (file == null) {
      ExampleClass example = examples.remove(error.path());
      if (example != null) {
        foundWithoutProbes.add(example.wrong("does not compile: " + error.message()));
      }
      return example == null ? 0 : 1;
    }
    FileReport report = file.subject().report();
    Span line = report.source().lineSpan(Math.min(error.line(), report.source().lineCount()));
    if (!error.isCodeTooLarge()) {
      foundWithoutProbes.add(
          file.subject().contradiction(Contradiction.Kind.INVALID_TERM, line, error.message()));
    }
    int removed = error.isCodeTooLarge() ? 0 : file.remove(line);
    return removed > 0
        ? removed
        : report.members().stream()
            .map(MemberReport::span)
            .filter(member -> member.start() < line.end() && line.start() < member.end())
            .mapToInt(file::remove)
            .sum();
  }

  private static Path locationOfProbes() {
    try {
      return Path.of(Probes.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
