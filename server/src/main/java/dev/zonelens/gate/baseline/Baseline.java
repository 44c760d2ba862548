package dev.zonelens.gate.baseline;

import static java.util.stream.Collectors.groupingBy;

import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.FileReport;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A baseline that has been read. Each entry accepts one finding with the same code in the same
 * member. Thread-safe.
 */
public final class Baseline {
  /**
   * Where a member has the same code several times, the closest matches are made first, so that the
   * finding left over is the new one.
   */
  private static final List<Function<Fingerprint, List<?>>> CLOSEST_FIRST =
      List.of(
          f -> List.of(f.member(), f.kind(), f.code(), f.parameters(), f.context(), f.occurrence()),
          f -> List.of(f.member(), f.kind(), f.code(), f.parameters(), f.context()),
          f -> List.of(f.member(), f.kind(), f.code(), f.parameters()),
          f -> List.of(f.member(), f.kind(), f.code()),
          f ->
              List.of(
                  composed(f.member()),
                  f.kind(),
                  composed(CodeText.withoutBlockComments(f.code()))));

  private final BaselineFile file;
  private final BaselineFile.Content content;
  private final Map<String, List<Entry>> byPath;

  /** The findings of one file that are accepted, and that file's entries that accept none. */
  public record Match(Set<Check> accepted, List<Entry> unused) {
    public static final Match NONE = new Match(Set.of(), List.of());
  }

  public Baseline(BaselineFile file) throws BaselineException {
    this.file = file;
    this.content = file.read();
    this.byPath = content.entries().stream().collect(groupingBy(entry -> composed(entry.path())));
  }

  public BaselineFile file() {
    return file;
  }

  public List<Entry> entries() {
    return content.entries();
  }

  /** Whether a code existed when the baseline was written. */
  public boolean knows(CheckKind code) {
    return content.codes().contains(code);
  }

  public Match match(Path source, FileReport report, List<Check> findings) {
    List<Entry> unused = new ArrayList<>();
    Stream.of(file.nameOf(source), file.literalNameOf(source))
        .map(Baseline::composed)
        .distinct()
        .forEach(name -> unused.addAll(byPath.getOrDefault(name, List.of())));
    if (unused.isEmpty()) {
      return Match.NONE;
    }
    // Version 0.1 saved the comments in a check along with its code.
    List<Map<Check, Fingerprint>> spellings =
        List.of(Fingerprint.of(report, findings), Fingerprint.withComments(report, findings));
    Set<Check> accepted = new HashSet<>();
    for (Function<Fingerprint, List<?>> key : CLOSEST_FIRST) {
      Map<List<?>, List<Entry>> alike =
          unused.stream()
              .collect(
                  groupingBy(
                      e -> key.apply(e.fingerprint()), LinkedHashMap::new, Collectors.toList()));
      for (Map<Check, Fingerprint> fingerprints : spellings) {
        fingerprints.forEach(
            (check, fingerprint) -> {
              List<Entry> candidates = alike.getOrDefault(key.apply(fingerprint), List.of());
              if (!accepted.contains(check) && takeOne(candidates, check)) {
                accepted.add(check);
              }
            });
      }
      unused.clear();
      alike.values().forEach(unused::addAll);
    }
    return new Match(accepted, unused);
  }

  /**
   * macOS spells an accented letter in a file's name as two characters, and other systems as one.
   */
  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean takeOne(List<Entry> candidates, Check finding) {
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).covers(finding)) {
        candidates.remove(i);
        return true;
      }
    }
    return false;
  }
}
