package dev.zonelens.cli;

import dev.zonelens.cli.format.Format;
import dev.zonelens.cli.format.ReportFile;
import dev.zonelens.cli.result.Request.Detail;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Option;

/** The flags that say which reports to write, and what they show. */
final class ReportFlags {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      converter = Converters.ToFormat.class,
      description = "text (the default), json, sarif or html.")
  Format format = Format.TEXT;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      converter = Converters.ToReportFile.class,
      description =
          "Also write a report to a .txt, .json, .sarif or .html file, or to FORMAT=FILE."
              + " May be repeated.")
  List<ReportFile> files = new ArrayList<>();

  @Option(
      names = "--all",
      description = "List every check in the text report, and every source in the HTML report.")
  boolean all;

  @Option(
      names = "--invariants",
      description = "Add contracts, and what holds of classes and statements, to text or JSON.")
  boolean invariants;

  @Option(names = "--only-new", description = "Leave out suppressed and baselined findings.")
  boolean onlyNew;

  @Option(
      names = "--stale",
      description = "List the baseline entries and suppressions that hide nothing.")
  boolean stale;

  Set<Detail> details() {
    Set<Detail> details = EnumSet.noneOf(Detail.class);
    Map.of(
            Detail.ALL,
            all,
            Detail.INVARIANTS,
            invariants,
            Detail.ONLY_NEW,
            onlyNew,
            Detail.STALE,
            stale)
        .forEach(
            (detail, isWanted) -> {
              if (isWanted) {
                details.add(detail);
              }
            });
    return details;
  }
}
