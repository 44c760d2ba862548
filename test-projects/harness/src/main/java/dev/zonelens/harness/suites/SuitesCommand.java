package dev.zonelens.harness.suites;

import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.support.Checkout;
import dev.zonelens.harness.support.Jvm;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The second oracle's command, which gives each suite a JVM of its own. */
@Command(
    name = "suites",
    description = "Run real libraries' tests against their reports; exit 1 on a contradiction.")
public final class SuitesCommand implements Callable<Integer> {
  /** The tests of commons-lang3 look inside these packages. */
  private static final List<String> OPENS =
      Stream.of("java.lang", "java.lang.reflect", "java.util", "java.time", "java.time.chrono")
          .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
          .toList();

  @Parameters(paramLabel = "LIBRARY", description = "lang3, codec or math3; else all.")
  List<Suite> named = List.of();

  @Option(names = "--tests", description = "Run only test classes with this in their full name.")
  String tests = "Test";

  @Option(names = "--hovers", description = "Also test what hovers show, which takes longer.")
  boolean hovers;

  @Option(names = "--plant", description = "A fault to plant: ${COMPLETION-CANDIDATES}.")
  Plant plant = Plant.NONE;

  @Override
  public Integer call() throws IOException, InterruptedException {
    int status = 0;
    for (Suite suite : named.isEmpty() ? List.of(Suite.values()) : named) {
      status = Math.max(status, start(suite, Redirect.INHERIT).waitFor());
    }
    return status;
  }

  Process start(Suite suite, Redirect output) throws IOException, InterruptedException {
    Path folder = Checkout.scratch("suites/" + suite.library().folderName());
    Path classes = Checkout.cache("suites/" + suite.library().folderName() + "/classes");
    // The instrumented classes come first; the library's own jar supplies its resources.
    List<Path> classpath =
        new ArrayList<>(List.of(classes, suite.library().jar(""), suite.tests()));
    classpath.addAll(Jvm.ownClasspath());
    classpath.addAll(suite.dependencies());
    // In a larger heap, commons-codec tries its tests on arrays of 2 GB.
    String heap = suite == Suite.CODEC ? "-Xmx2g" : "-Xmx4g";
    List<String> options = List.of(heap, "-Xmn1g", "-XX:+UseSerialGC", Checkout.rootOption());
    return new ProcessBuilder(
            Jvm.tool(
                "java",
                options,
                OPENS,
                "-cp",
                Jvm.classpath(classpath),
                SuiteTrial.class.getName(),
                List.of(suite, classes, tests, hovers, plant)))
        .directory(folder.toFile())
        .redirectOutput(output)
        .redirectError(Redirect.INHERIT)
        .start();
  }
}
