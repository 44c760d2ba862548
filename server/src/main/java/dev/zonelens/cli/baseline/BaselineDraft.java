package dev.zonelens.cli.baseline;

import dev.zonelens.cli.result.Summary;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.Findings;
import dev.zonelens.gate.Standing;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.gate.baseline.BaselineFile;
import dev.zonelens.gate.baseline.Entry;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A baseline in the making: it accepts every finding, and saves them when the run ends. */
public final class BaselineDraft {
  private final BaselineFile file;
  private final @Nullable List<Path> updatedRoots;
  private final Queue<List<Entry>> found = new ConcurrentLinkedQueue<>();

  private BaselineDraft(Path path, @Nullable List<Path> updatedRoots) throws BaselineException {
    this.file = new BaselineFile(path);
    this.updatedRoots = updatedRoots;
    file.requireReplaceable();
  }

  /** A draft that replaces the whole file. */
  public static BaselineDraft replacing(Path path) throws BaselineException {
    return new BaselineDraft(path, null);
  }

  /** A draft that keeps the entries of the files outside some roots, as long as those exist. */
  public static BaselineDraft updating(Path path, List<Path> roots) throws BaselineException {
    return new BaselineDraft(path, roots);
  }

  /** Records a file's findings. Many threads call this at once. */
  public Findings accept(Path source, FileReport report, Findings findings) {
    List<Check> open = findings.where(standing -> standing != Standing.SUPPRESSED);
    if (!open.isEmpty()) {
      found.add(Entry.of(file.nameOf(source), report, open));
    }
    return findings.allAccepted();
  }

  /** Writes the file, and returns a sentence that says so. */
  public String save(Tally total) throws BaselineException {
    boolean isComplete =
        total.incompleteFiles() == 0 && (total.files() > 0 || updatedRoots != null);
    if (!isComplete && file.exists()) {
      throw new BaselineException("Left " + file + " as it was, since this run is incomplete.");
    }
    return updatedRoots == null ? write() : Turns.take(file, this::write);
  }

  private String write() throws BaselineException {
    List<Entry> own = found.stream().flatMap(List::stream).toList();
    List<Entry> kept =
        file.entriesIfAny().stream()
            .filter(entry -> file.sourceOf(entry).map(this::isKept).orElse(updatedRoots != null))
            .toList();
    file.write(
        Stream.concat(own.stream(), kept.stream())
            .distinct()
            .sorted(Comparator.comparing(Entry::path))
            .toList());
    String wrote = "Wrote " + Summary.count(own.size(), "finding") + " to " + file;
    return wrote + (kept.isEmpty() ? "." : ", and kept " + kept.size() + " of other files.");
  }

  private boolean isKept(Path source) {
    return updatedRoots != null
        && Files.exists(source)
        && updatedRoots.stream().noneMatch(root -> PathNames.isWithin(root, source));
  }
}
