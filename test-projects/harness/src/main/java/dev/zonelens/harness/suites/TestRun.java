package dev.zonelens.harness.suites;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.harness.probe.Probes;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs instrumented code through JUnit, and cuts long tests short. */
final class TestRun implements TestExecutionListener {
  private static final long STEPS_PER_TEST = 30_000_000;

  /** For tests that wait, and so spend no steps. */
  private static final String TIME_PER_TEST = "3 s";

  private int passed;
  private int cutShort;
  private int failed;

  private TestRun() {}

  /** Says how the tests went. Their output and failures go to a log in the working folder. */
  static String run(List<String> classes) throws IOException {
    TestRun run = new TestRun();
    PrintStream out = System.out;
    PrintStream err = System.err;
    try (PrintStream log = new PrintStream("tests.log", UTF_8)) {
      System.setOut(log);
      System.setErr(log);
      Probes.start(STEPS_PER_TEST);
      Launcher launcher = LauncherFactory.create();
      launcher.execute(
          LauncherDiscoveryRequestBuilder.request()
              .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
              .configurationParameter("junit.jupiter.execution.timeout.default", TIME_PER_TEST)
              .build(),
          run);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return String.format(
        Locale.ROOT,
        "%,d tests passed, %,d were cut short, %,d failed",
        run.passed,
        run.cutShort,
        run.failed);
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    Probes.start(STEPS_PER_TEST);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (test.isTest() && Probes.isStopped()) {
      cutShort++;
    } else if (result.getStatus() == TestExecutionResult.Status.FAILED) {
      failed++;
      System.out.println(
          "Failed: " + test.getUniqueId() + ": " + result.getThrowable().orElse(null));
    } else if (test.isTest() && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
      passed++;
    }
    // JUnit goes on to tidy up and to make the next test's arguments.
    Probes.start(STEPS_PER_TEST);
  }
}
