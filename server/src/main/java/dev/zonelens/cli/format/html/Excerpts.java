package dev.zonelens.cli.format.html;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Step;
import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import java.util.BitSet;
import java.util.List;

/** Picks the lines of a large project's file that a reader of its findings needs. */
final class Excerpts {
  /** How many lines of its member stand on either side of a finding or a note. */
  private static final int AROUND_FINDING = 20;

  private static final int AROUND_PROBLEM = 3;

  private Excerpts() {}

  /** The numbers of the lines around some findings, their notes, and the file's problems. */
  static BitSet of(CheckedFile file, List<Check> findings) {
    LineMap source = file.report().source();
    BitSet wanted = new BitSet();
    for (Check finding : findings) {
      wanted.set(source.line(finding.span().start()));
      Step.of(file, finding).stream()
          .map(Step::place)
          .filter(file::holds)
          .forEach(place -> wanted.set(place.line()));
    }
    BitSet lines = (BitSet) wanted.clone();
    for (MemberReport member : file.report().members()) {
      int first = source.line(member.span().start());
      int last = source.line(member.span().end());
      for (int line = wanted.nextSetBit(first);
          line >= 0 && line <= last;
          line = wanted.nextSetBit(line + 1)) {
        lines.set(source.line(member.nameSpan().start()));
        lines.set(
            Math.max(first, line - AROUND_FINDING), Math.min(last, line + AROUND_FINDING) + 1);
      }
    }
    for (Problem problem : file.report().problems()) {
      int line = source.line(problem.span().start());
      lines.set(Math.max(1, line - AROUND_PROBLEM), line + AROUND_PROBLEM + 1);
    }
    return lines;
  }

  static BitSet whole(CheckedFile file) {
    BitSet lines = new BitSet();
    lines.set(1, file.report().source().lineCount() + 1);
    return lines;
  }
}
