package dev.zonelens.harness.speed;

import dev.zonelens.files.SourceWalk;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Artifacts;
import dev.zonelens.harness.support.Checkout;
import dev.zonelens.harness.support.Jvm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The command lines of the tools that people would use instead. */
final class Rivals {
  /** The Checker Framework runs inside javac and uses its internals. */
  private static final List<String> JAVAC_INTERNALS =
      Stream.of(
              "api",
              "code",
              "comp",
              "file",
              "main",
              "model",
              "parser",
              "processing",
              "tree",
              "util")
          .map(name -> "-J--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED")
          .toList();

  private Rivals() {}

  /** SpotBugs reads the compiled jar, so its time leaves out the build that it needs. */
  static List<String> spotBugs(Library library) throws IOException, InterruptedException {
    return Jvm.tool(
        "java",
        "-cp",
        Jvm.classpath(Artifacts.resolve(List.of("com.github.spotbugs:spotbugs:4.10.5"))),
        "edu.umd.cs.findbugs.FindBugs2",
        library.jar(""));
  }

  static List<String> indexChecker(Library library) throws IOException, InterruptedException {
    List<Path> checker = Artifacts.resolve(List.of("org.checkerframework:checker:4.4.0"));
    return Jvm.tool(
        "javac",
        JAVAC_INTERNALS,
        List.of("-cp", Jvm.classpath(checker), "-d", Checkout.scratch("speed/classes")),
        List.of("-processor", "org.checkerframework.checker.index.IndexChecker", "-Awarns"),
        List.of("-encoding", "UTF-8"),
        SourceWalk.javaFiles(List.of(library.sources())));
  }
}
