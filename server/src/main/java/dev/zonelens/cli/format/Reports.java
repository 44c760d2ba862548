package dev.zonelens.cli.format;

import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.cli.terminal.Streams;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** All the reports of a run, as one: that on standard output, and those in files. */
public final class Reports implements Report {
  private final List<Report> reports = new ArrayList<>();
  private final Deque<Closeable> resources = new ArrayDeque<>();

  private Reports() {}

  public static Reports open(
      Request request, Format format, Streams streams, List<ReportFile> files) throws IOException {
    Reports all = new Reports();
    try {
      for (ReportFile file : files) {
        Writer out = file.open();
        all.resources.push(out);
        all.add(file.format().open(request, out, false));
      }
      all.add(format.open(request, streams.out(), streams.colorOut()));
    } catch (IOException e) {
      all.close();
      throw e;
    }
    return all;
  }

  private void add(Report report) {
    reports.add(report);
    resources.push(report);
  }

  @Override
  public Section layOut(CheckedFile file) {
    List<Section> sections = reports.stream().map(report -> report.layOut(file)).toList();
    return () -> {
      for (Section section : sections) {
        section.write();
      }
    };
  }

  @Override
  public void finish(Tally total) throws IOException {
    for (Report report : reports) {
      report.finish(total);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      while (!resources.isEmpty()) {
        resources.pop().close();
      }
    } finally {
      // A file that fails to close must not keep the others open.
      if (!resources.isEmpty()) {
        close();
      }
    }
  }
}
