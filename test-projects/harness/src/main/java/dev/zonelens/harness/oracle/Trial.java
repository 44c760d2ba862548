package dev.zonelens.harness.oracle;

import dev.zonelens.harness.oracle.Javac.CompileError;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Source files compiled with a test of each claim in their reports. Call {@link #install} and
 * {@link Probes#start}, run their classes, then ask what was contradicted.
 */
public final class Trial {
  private final List<Probe> probes = new ArrayList<>();
  private final Map<String, Instrumentation> files = new LinkedHashMap<>();
  private final List<Contradiction> foundByReading = new ArrayList<>();
  private final Map<String, String> rejected = new LinkedHashMap<>();
  private final Map<String, byte[]> classes;
  private long dropped;

  /** Instruments and compiles the files. */
  public Trial(List<Subject> subjects) {
    instrument(subjects);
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

  /** The files that are not valid Java even without probes, each with javac's first error. */
  public Map<String, String> rejected() {
    return rejected;
  }

  /** What has been found so far: at most one for each place. */
  public List<Contradiction> contradictions() {
    return Stream.concat(
            probes.stream().map(Probe::contradiction).filter(Objects::nonNull),
            foundByReading.stream())
        .toList();
  }

  public Tally tally() {
    return Tally.of(probes, dropped);
  }

  private void instrument(List<Subject> subjects) {
    Map<String, String> texts = new LinkedHashMap<>();
    subjects.forEach(subject -> texts.put(subject.path(), subject.text()));
    Javac javac = new Javac(texts);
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
      Instrumentation out = new Instrumentation(subject, file, probes);
      files.put(subject.path(), out);
      recordFaults(subject);
      new Instrumenter(
              file,
              new FactInstrumenter(file, out, new Terms(file.qualifiers())),
              new CheckInstrumenter(file, out, foundByReading::add))
          .run();
    }
  }

  private void recordFaults(Subject subject) {
    for (Problem problem : subject.report().problems()) {
      if (problem.cause() != Problem.Cause.LIMIT) {
        int line = subject.line(problem.span().start());
        foundByReading.add(
            new Contradiction(Contradiction.Kind.FAULT, subject.path(), line, problem.message()));
      }
    }
  }

  /** Compiles until javac is content, each time without the probes that it objected to. */
  private Map<String, byte[]> compile() {
    while (!files.isEmpty()) {
      Map<String, String> texts = new LinkedHashMap<>();
      files.forEach((path, file) -> texts.put(path, file.text()));
      Javac javac = new Javac(texts);
      Map<String, byte[]> compiled = javac.compile();
      if (javac.errors().isEmpty()) {
        return compiled;
      }
      long before = dropped;
      javac.errors().forEach(this::dropProbes);
      if (dropped == before) {
        throw new IllegalStateException("Probes broke the code: " + javac.errors());
      }
    }
    return Map.of();
  }

  private void dropProbes(CompileError error) {
    Instrumentation file = Objects.requireNonNull(files.get(error.path()));
    FileReport report = file.subject().report();
    Span line = report.source().lineSpan(error.line());
    int removed = error.isCodeTooLarge() ? 0 : file.remove(line);
    if (removed == 0) {
      removed =
          report.members().stream()
              .map(MemberReport::span)
              .filter(member -> member.start() < line.end() && line.start() < member.end())
              .mapToInt(file::remove)
              .sum();
    }
    dropped += removed;
    if (!error.isCodeTooLarge()) {
      foundByReading.add(
          new Contradiction(
              Contradiction.Kind.INVALID_TERM, error.path(), error.line(), error.message()));
    }
  }
}
