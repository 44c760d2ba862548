package dev.zonelens.harness.suites;

import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Artifacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A library whose tests are published, with what those tests need. */
enum Suite {
  LANG3(
      Library.LANG3,
      "org.junit.jupiter:junit-jupiter:5.14.5",
      "org.junit-pioneer:junit-pioneer:1.9.1",
      "org.hamcrest:hamcrest:3.0",
      "org.easymock:easymock:5.4.0",
      "org.apache.commons:commons-text:1.12.0"),
  CODEC(
      Library.CODEC,
      "org.junit.jupiter:junit-jupiter:5.14.5",
      "org.hamcrest:hamcrest:2.2",
      "org.apache.commons:commons-lang3:3.14.0",
      "commons-io:commons-io:2.16.1"),
  MATH3(Library.MATH3, "org.junit.vintage:junit-vintage-engine:5.14.5");

  private final Library library;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> dependencies;

  Suite(Library library, String... dependencies) {
    this.library = library;
    this.dependencies = List.of(dependencies);
  }

  Library library() {
    return library;
  }

  List<Path> dependencies() throws IOException, InterruptedException {
    return Artifacts.resolve(dependencies);
  }

  /** The compiled tests and their resources, fetched and unpacked on first use. */
  Path tests() throws IOException, InterruptedException {
    return Artifacts.unpack(library.jar("tests"), "", library.folderName() + "-tests");
  }
}
