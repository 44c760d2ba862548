package dev.zonelens.harness.rewrite;

import com.sun.source.tree.Tree;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Probe;
import dev.zonelens.harness.probe.Probes;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import org.jspecify.annotations.Nullable;

/** The rewrites that put probes into one file. */
public final class Instrumentation {
  private static final String IMPORT = "import " + Probes.class.getName() + ";";

  private final Subject subject;
  private final List<Probe> probes;
  private final List<Choice> rewrites = new ArrayList<>();
  private final List<Contradiction> misplaced = new ArrayList<>();
  private final int importOffset;
  private String appendix = "";
  private int untested;

  /** A rewrite, and what is left of it if its probes have to go. */
  private record Choice(Rewrite full, @Nullable Rewrite bare) {}

  private Instrumentation(Subject subject, TypedFile file, List<Probe> probes) {
    this.subject = subject;
    this.probes = probes;
    Tree declaration = file.unit().getPackage();
    this.importOffset = declaration == null ? 0 : file.span(declaration).end();
  }

  /** Probes are added to a list that all files share, where a probe's index is its identity. */
  public static Instrumentation of(Subject subject, TypedFile file, List<Probe> probes) {
    Instrumentation out = new Instrumentation(subject, file, probes);
    new Instrumenter(file, out).run();
    return out;
  }

  public Subject subject() {
    return subject;
  }

  /** The checks that are missing, or sit on something that is no check. */
  public List<Contradiction> misplaced() {
    return misplaced;
  }

  /** How many claims have no probe. */
  public int untested() {
    return untested;
  }

  /** Takes out the probes that start in a stretch of the text, and returns how many did. */
  public int remove(Span stretch) {
    int before = untested;
    for (ListIterator<Choice> each = rewrites.listIterator(); each.hasNext(); ) {
      Choice choice = each.next();
      if (stretch.contains(choice.full.span().start()) && !choice.full.equals(choice.bare)) {
        untested++;
        if (choice.bare == null) {
          each.remove();
        } else {
          each.set(new Choice(choice.bare, choice.bare));
        }
      }
    }
    return untested - before;
  }

  public String text() {
    String text = Rewrite.applyAll(subject.text(), rewrites.stream().map(Choice::full).toList());
    return new StringBuilder(text).insert(importOffset, IMPORT).append(appendix).toString();
  }

  int register(Probe probe) {
    probes.add(probe);
    return probes.size() - 1;
  }

  void add(Rewrite rewrite) {
    rewrites.add(new Choice(rewrite, null));
  }

  /** Adds a rewrite of which a part must stay, because other rewrites or short runs rest on it. */
  void add(Rewrite full, Rewrite bare) {
    rewrites.add(new Choice(full, bare));
  }

  void addForGood(Rewrite rewrite) {
    add(rewrite, rewrite);
  }

  void append(String declarations) {
    appendix += declarations;
  }

  void leaveUntested() {
    untested++;
  }

  void reject(Span span, String reason) {
    String message = "'" + span.in(subject.text()) + "' " + reason;
    misplaced.add(subject.contradiction(Contradiction.Kind.WRONG_CHECK, span, message));
  }
}
