package dev.zonelens.harness.oracle;

import com.sun.source.tree.Tree;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rewrites that put probes into one file. */
final class Instrumentation {
  private static final String IMPORT = "import " + Probes.class.getName() + ";";

  private final Subject subject;
  private final List<Probe> probes;
  private final List<Rewrite> rewrites = new ArrayList<>();
  private final Set<Rewrite> permanent = new HashSet<>();
  private final int importOffset;

  /** Probes are added to a list that all files share, where a probe's index is its identity. */
  Instrumentation(Subject subject, TypedFile file, List<Probe> probes) {
    this.subject = subject;
    this.probes = probes;
    Tree declaration = file.unit().getPackage();
    this.importOffset = declaration == null ? 0 : file.span(declaration).end();
  }

  Subject subject() {
    return subject;
  }

  int register(Probe probe) {
    probes.add(probe);
    return probes.size() - 1;
  }

  void add(Rewrite rewrite) {
    rewrites.add(rewrite);
  }

  /** Adds a rewrite that keeps runs short, and so must stay when its neighbours are taken out. */
  void addForGood(Rewrite rewrite) {
    add(rewrite);
    permanent.add(rewrite);
  }

  /** Takes out the rewrites that start in a stretch of the text, and returns how many did. */
  int remove(Span stretch) {
    int before = rewrites.size();
    rewrites.removeIf(
        rewrite -> stretch.contains(rewrite.span().start()) && !permanent.contains(rewrite));
    return before - rewrites.size();
  }

  String text() {
    return new StringBuilder(Rewrite.applyAll(subject.text(), rewrites))
        .insert(importOffset, IMPORT)
        .toString();
  }
}
