package dev.zonelens.cli;

import static java.util.stream.Collectors.groupingBy;

import dev.zonelens.cli.BaselineFile.Entry;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Verdict;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * {@code --baseline}: each saved entry accepts one finding with the same code in the same member.
 */
final class SavedBaseline implements Baseline {
  /**
   * Where a member has the same code several times, the closest matches are made first, so that the
   * finding left over is the new one.
   */
  private static final List<Function<Fingerprint, List<?>>> CLOSEST_FIRST =
      List.of(
          f -> List.of(f.member(), f.kind(), f.code(), f.parameters(), f.context(), f.occurrence()),
          f -> List.of(f.member(), f.kind(), f.code(), f.parameters(), f.context()),
          f -> List.of(f.member(), f.kind(), f.code(), f.parameters()),
          f -> List.of(f.member(), f.kind(), f.code()));

  private static final List<Verdict> MILDEST_FIRST =
      List.of(Verdict.UNPROVEN, Verdict.POSSIBLE, Verdict.DEFINITE);

  private final BaselineFile file;
  private final Map<String, List<Entry>> entries;
  private final AtomicInteger filesWithEntries = new AtomicInteger();
  private final AtomicInteger newFindings = new AtomicInteger();

  SavedBaseline(BaselineFile file) throws BaselineException {
    this.file = file;
    this.entries = file.read().stream().collect(groupingBy(Entry::path));
  }

  @Override
  public Set<Check> accept(Path path, FileReport report, List<Check> findings) {
    List<Entry> unused = entries.getOrDefault(file.nameOf(path), List.of());
    filesWithEntries.addAndGet(unused.isEmpty() ? 0 : 1);
    Map<Check, Fingerprint> fingerprints = Fingerprint.of(report, findings);
    Set<Check> accepted = new HashSet<>();
    for (Function<Fingerprint, List<?>> key : CLOSEST_FIRST) {
      Map<List<?>, List<Entry>> alike =
          unused.stream().collect(groupingBy(entry -> key.apply(entry.fingerprint())));
      fingerprints.forEach(
          (check, fingerprint) -> {
            List<Entry> candidates = alike.getOrDefault(key.apply(fingerprint), List.of());
            if (!accepted.contains(check) && takeOne(candidates, check.verdict())) {
              accepted.add(check);
            }
          });
      unused = alike.values().stream().flatMap(List::stream).toList();
    }
    newFindings.addAndGet(findings.size() - accepted.size());
    return accepted;
  }

  /** A finding that has grown more serious since it was saved is a new one. */
  private static boolean takeOne(List<Entry> candidates, Verdict verdict) {
    for (int i = 0; i < candidates.size(); i++) {
      if (MILDEST_FIRST.indexOf(candidates.get(i).verdict()) >= MILDEST_FIRST.indexOf(verdict)) {
        candidates.remove(i);
        return true;
      }
    }
    return false;
  }

  @Override
  public void finish(boolean isComplete, Consumer<String> tell) {
    if (!entries.isEmpty() && filesWithEntries.get() == 0 && newFindings.get() > 0) {
      tell.accept(file + " names none of these files. Its paths start from its own folder.");
    }
  }
}
