package dev.zonelens;

import dev.zonelens.summary.Reach;
import dev.zonelens.text.SourceTree;

/** Analyzers with a part switched off, which the public API does not offer. */
public final class Ablation {
  private Ablation() {}

  /** One that judges each member of a tree's files by its own code. */
  public static Analyzer withoutContracts(Options options, SourceTree tree) {
    return new Analyzer(options, tree, Reach.MEMBER);
  }
}
