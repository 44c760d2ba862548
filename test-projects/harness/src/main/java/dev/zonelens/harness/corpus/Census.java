package dev.zonelens.harness.corpus;

import dev.zonelens.Options;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Location;
import dev.zonelens.report.Note;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Every check of some libraries, and whatever kept code from a full analysis. */
record Census(List<Entry> entries, List<String> problems) {
  /** A check and where it is. */
  record Entry(Library library, Path file, LineMap source, Check check) {
    boolean isAccess() {
      return check.kind() == CheckKind.ARRAY_INDEX;
    }

    boolean isProved() {
      return check.verdict().isProved();
    }

    boolean isProvedOrConditional() {
      return isProved() || check.requires() != null;
    }

    String describe() {
      int line = source.line(check.span().start());
      StringBuilder text = new StringBuilder();
      text.append("%s:%d: %s: %s%n".formatted(file, line, check.verdict().id(), check.message()));
      text.append("    %s%n".formatted(source.lineSpan(line).in(source.text()).strip()));
      for (Note note : check.notes()) {
        Location other = note.elsewhere();
        Object place =
            other == null ? source.line(note.span().start()) : other.path() + ":" + other.line();
        text.append("    %s: %s%n".formatted(place, note.message()));
      }
      if (check.requires() != null) {
        text.append("    Requires %s%n".formatted(check.requires()));
      }
      if (check.example() != null) {
        text.append("    %s%n".formatted(check.example().sentence()));
      }
      return text.toString();
    }
  }

  static Census of(List<Library> libraries, Options options)
      throws IOException, InterruptedException {
    Census census = new Census(new ArrayList<>(), new ArrayList<>());
    for (Library library : libraries) {
      library.analyze(options, (file, report) -> census.add(library, file, report));
    }
    return census;
  }

  List<Entry> where(Predicate<Entry> wanted) {
    return entries.stream().filter(wanted).toList();
  }

  private void add(Library library, Path file, FileReport report) {
    report.checks().forEach(check -> entries.add(new Entry(library, file, report.source(), check)));
    for (var problem : report.problems()) {
      Span span = problem.span();
      problems.add(
          "%s:%d: %s: %s"
              .formatted(
                  file,
                  report.source().line(span.start()),
                  problem.cause().id(),
                  problem.message()));
    }
  }
}
