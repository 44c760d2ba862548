package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.List;

/** The results for one top-level or member class. */
public interface ClassReport {
  /** Its name with those of the enclosing types: {@code Outer.Inner}. */
  String name();

  /** The declared name. */
  Span nameSpan();

  /**
   * What holds of a constructed instance wherever other code can look at it, in terms such as
   * {@code this.size}. Worked out when first asked for. Thread-safe.
   */
  List<Fact> invariant();
}
