package dev.zonelens;

import dev.zonelens.id.ClassId;
import dev.zonelens.report.ClassReport;
import dev.zonelens.report.Fact;
import dev.zonelens.summary.ContractReports;
import dev.zonelens.text.Span;
import java.util.List;

/** A class's results, at its place in one version of a file. */
record PlacedClass(ClassId id, Span nameSpan, Revisit revisit) implements ClassReport {
  @Override
  public String name() {
    return id.nestedName();
  }

  @Override
  public List<Fact> invariant() {
    return revisit.ask(() -> false, queries -> ContractReports.invariantOf(queries, id, null));
  }
}
