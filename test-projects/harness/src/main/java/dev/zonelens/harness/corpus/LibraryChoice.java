package dev.zonelens.harness.corpus;

import java.util.List;
import picocli.CommandLine.Parameters;

/** The libraries named on a command line. */
public final class LibraryChoice {
  @Parameters(paramLabel = "LIBRARY", description = "${COMPLETION-CANDIDATES}; else all.")
  List<Library> named = List.of();

  public List<Library> libraries() {
    return named.isEmpty() ? List.of(Library.values()) : named;
  }
}
