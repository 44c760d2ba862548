package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.feature.Finding;
import java.util.Arrays;
import java.util.List;

/**
 * The diagnostics that the editor has for one version of an open file.
 *
 * @param editedAt where its text first differs from the last text before it
 */
record Shown(int version, String text, List<Finding> findings, int editedAt) {
  /** The same offset for a later text. */
  int editedAt(String next) {
    int same = Arrays.mismatch(text.toCharArray(), next.toCharArray());
    return same < 0 ? editedAt : same;
  }
}
