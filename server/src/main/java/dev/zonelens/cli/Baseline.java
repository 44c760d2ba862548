package dev.zonelens.cli;

import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Decides which findings a team already knows of, so that only new ones fail a build. */
interface Baseline {
  Baseline NONE = (path, report, findings) -> Set.of();

  /** Those of a file's findings that are accepted. Many threads call this at once. */
  Set<Check> accept(Path path, FileReport report, List<Check> findings);

  /**
   * Ends the run, with anything that the user should be told.
   *
   * @param isComplete whether there were files, and each was read and parsed in full
   */
  default void finish(boolean isComplete, Consumer<String> tell) throws BaselineException {}
}
