package dev.zonelens.cli;

import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;

/** {@code --write-baseline}: accepts every finding, and saves them when the run ends. */
final class NewBaseline implements Baseline {
  private final BaselineFile file;
  private final Map<String, List<BaselineFile.Entry>> entries = new ConcurrentSkipListMap<>();

  NewBaseline(BaselineFile file) throws BaselineException {
    file.requireReplaceable();
    this.file = file;
  }

  @Override
  public Set<Check> accept(Path path, FileReport report, List<Check> findings) {
    String name = file.nameOf(path);
    Fingerprint.of(report, findings)
        .forEach(
            (check, fingerprint) ->
                entries
                    .computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new BaselineFile.Entry(name, check.verdict(), fingerprint)));
    return Set.copyOf(findings);
  }

  @Override
  public void finish(boolean isComplete, Consumer<String> tell) throws BaselineException {
    if (!isComplete && file.exists()) {
      throw new BaselineException("Left " + file + " as it was, since this run is incomplete.");
    }
    List<BaselineFile.Entry> all = entries.values().stream().flatMap(List::stream).toList();
    file.write(all);
    tell.accept("Wrote " + Summary.count(all.size(), "finding") + " to " + file + ".");
  }
}
