package dev.zonelens.harness.corpus;

import dev.zonelens.Options;
import dev.zonelens.harness.support.Artifacts;
import dev.zonelens.report.FileReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** The real code that Zonelens is measured on. */
public enum Library {
  LANG3("commons-lang3 3.17.0", "org.apache.commons:commons-lang3:3.17.0"),
  ZXING("zxing core 3.5.3", "com.google.zxing:core:3.5.3"),
  CODEC("commons-codec 1.17.1", "commons-codec:commons-codec:1.17.1"),
  JAMA("jama 1.0.3", "gov.nist.math:jama:1.0.3"),
  MATH3("commons-math3 3.6.1", "org.apache.commons:commons-math3:3.6.1"),
  JSOUP("jsoup 1.18.3", "org.jsoup:jsoup:1.18.3"),
  PICOCLI("picocli 4.7.7", "info.picocli:picocli:4.7.7"),
  JACKSON("jackson-core 2.18.3", "com.fasterxml.jackson.core:jackson-core:2.18.3"),
  PDFBOX("pdfbox 3.0.4", "org.apache.pdfbox:pdfbox:3.0.4"),
  SPRING("spring-core 7.0.1", "org.springframework:spring-core:7.0.1");

  private final String title;
  private final String coordinate;

  Library(String title, String coordinate) {
    this.title = title;
    this.coordinate = coordinate;
  }

  public String title() {
    return title;
  }

  public String folderName() {
    return title.replace(' ', '-');
  }

  /**
   * The library's jar with a classifier, such as {@code tests}; the empty one gives its classes.
   */
  public Path jar(String classifier) throws IOException, InterruptedException {
    return Artifacts.resolve(List.of(coordinate + ":" + classifier)).get(0);
  }

  /** The library's classes, then those of its dependencies. */
  public List<Path> classpath() throws IOException, InterruptedException {
    return Artifacts.resolve(List.of(coordinate + ":"));
  }

  /** The root of the source tree, fetched and unpacked on first use. */
  public Path sources() throws IOException, InterruptedException {
    return Artifacts.unpack(jar("sources"), "", folderName());
  }

  /** Analyses each file in turn; the paths handed over are relative to {@link #sources}. */
  public void analyze(Options options, BiConsumer<Path, FileReport> results)
      throws IOException, InterruptedException {
    Folder.analyze(sources(), options, results);
  }
}
