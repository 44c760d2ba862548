package dev.zonelens.harness.speed;

import dev.zonelens.harness.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts Zonelens as a user of the release does: through its script, with that script's options.
 */
final class Launcher {
  private Launcher() {}

  static ProcessBuilder zonelens(String jvmOptions, String... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", Checkout.launcher().toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().put("ZONELENS_OPTS", jvmOptions);
    return process;
  }

  /** Lets the script do what it does only on first use, which no measurement should include. */
  static void prepare() throws IOException, InterruptedException {
    run(zonelens("", "--version"), 0);
  }

  /** Checks a folder, and returns the file with the text report. */
  static Path check(Path folder) throws IOException, InterruptedException {
    return run(zonelens("", "check", folder.toString()), 1);
  }

  /** Runs a process to its end, and returns a file with its output, good until the next run. */
  static Path run(ProcessBuilder process, int highestStatus)
      throws IOException, InterruptedException {
    Path output = Checkout.cache("speed").resolve("output.txt");
    Path errors = output.resolveSibling("errors.txt");
    int status =
        process.redirectOutput(output.toFile()).redirectError(errors.toFile()).start().waitFor();
    if (status > highestStatus) {
      throw new IOException(
          "%s ended with status %d; see %s.%n%s"
              .formatted(process.command(), status, output, Files.readString(errors)));
    }
    return output;
  }
}
