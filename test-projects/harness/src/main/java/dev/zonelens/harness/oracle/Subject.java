package dev.zonelens.harness.oracle;

import dev.zonelens.report.FileReport;

/**
 * A source file on trial.
 *
 * @param path relative to the source root, as in {@code org/example/Sum.java}
 * @param withHovers also test the observations behind hovers, which makes the code several times as
 *     large; those at statements and loops are always tested
 */
public record Subject(String path, FileReport report, boolean withHovers) {
  String text() {
    return report.source().text();
  }

  int line(int offset) {
    return report.source().line(offset);
  }
}
