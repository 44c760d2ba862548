package dev.zonelens.cli.result;

import dev.zonelens.Options;
import dev.zonelens.files.PathNames;
import dev.zonelens.report.Check;
import dev.zonelens.report.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What the user asked to have checked and shown.
 *
 * @param files those that the report is sure to hold
 * @param options those of the first root
 */
public record Request(List<Path> roots, List<Path> files, Options options, Set<Detail> details) {
  /** What a report must say when it was computed with ideal integers. */
  public static final String IDEAL_INTEGERS =
      "Ideal integers: these results hold only for runs in which nothing overflows.";

  /** The flags that change what a report shows. */
  public enum Detail {
    ALL,
    INVARIANTS,
    ONLY_NEW,
    STALE
  }

  public boolean wants(Detail detail) {
    return details.contains(detail);
  }

  /** A file's checks, without the accepted findings if only new ones are wanted. */
  public List<Check> checksOf(CheckedFile file) {
    return file.findings().checks().stream()
        .filter(check -> !wants(Detail.ONLY_NEW) || !file.isAccepted(check))
        .toList();
  }

  /** Those of {@link #checksOf} that are findings. */
  public List<Check> findingsOf(CheckedFile file) {
    return file.findings().where(standing -> !wants(Detail.ONLY_NEW) || !standing.isAccepted());
  }

  /** The name of a place's file, spelt as the report spells the files that it checked. */
  public String nameOf(Location place, CheckedFile from) {
    Path path = place.path();
    if (path == null || from.holds(place)) {
      return from.name();
    }
    for (Path root : roots) {
      if (path.startsWith(PathNames.absolute(root))) {
        return PathNames.of(root.resolve(PathNames.absolute(root).relativize(path)));
      }
    }
    return from.path().isAbsolute()
        ? PathNames.of(path)
        : PathNames.relative(PathNames.WORKING_FOLDER, path);
  }
}
