package dev.zonelens.cli;

import dev.zonelens.cli.baseline.BaselineDraft;
import dev.zonelens.cli.run.UsageException;
import dev.zonelens.gate.baseline.BaselineException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to do with a baseline. At most one may be given. */
final class BaselineFlags {
  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Accept the findings in FILE, so that only new ones fail.")
  @Nullable Path read;

  @Option(names = "--no-baseline", description = "Ignore the baseline that zonelens.json names.")
  boolean ignored;

  @Option(
      names = "--write-baseline",
      paramLabel = "FILE",
      description = "Accept every finding, and record them in FILE.")
  @Nullable Path written;

  @Option(
      names = "--update-baseline",
      paramLabel = "FILE",
      description = "The same, but keep what FILE says of files outside the given paths.")
  @Nullable Path updated;

  /** The baseline that is to be written, if any. */
  @Nullable BaselineDraft draft(List<Path> roots) throws UsageException, BaselineException {
    List<String> given =
        Stream.of(
                read == null ? "" : "--baseline",
                ignored ? "--no-baseline" : "",
                written == null ? "" : "--write-baseline",
                updated == null ? "" : "--update-baseline")
            .filter(name -> !name.isEmpty())
            .toList();
    if (given.size() > 1) {
      throw new UsageException(
          "Give either %s or %s, not both.".formatted(given.get(0), given.get(1)));
    }
    if (written != null) {
      return BaselineDraft.replacing(written);
    }
    return updated == null ? null : BaselineDraft.updating(updated, roots);
  }
}
