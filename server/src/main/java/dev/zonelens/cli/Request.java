package dev.zonelens.cli;

import dev.zonelens.Options;
import dev.zonelens.report.Verdict;
import java.nio.file.Path;
import java.util.List;

/** What the user asked to have checked and shown; {@link CheckCommand} describes each part. */
record Request(List<Path> roots, Options options, boolean strict, boolean all, boolean invariants) {
  /** What a report must say when it was computed with ideal integers. */
  static final String IDEAL_INTEGERS =
      "Ideal integers: these results hold only for runs in which nothing overflows.";

  boolean isFinding(Verdict verdict) {
    return verdict.isFault() || (strict && verdict == Verdict.UNPROVEN);
  }
}
