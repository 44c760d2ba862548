package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.feature.Finding;
import java.util.List;

/** The diagnostics that the editor has for one version of an open file. */
record Shown(int version, String text, List<Finding> findings) {}
