package dev.zonelens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.zonelens.cli.terminal.Streams;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A finished command. */
record Run(int status, String out, String err) {
  /** The checkout; Maven runs tests in the module's folder. */
  static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

  static final Path DEMO = PROJECT.resolve("test-projects/demo");

  /** Runs {@code zonelens} in this JVM, with its output redirected. */
  static Run zonelens(Object... args) {
    return inProcess(false, Map.of(), args);
  }

  static Run onTerminal(Map<String, String> environment, Object... args) {
    return inProcess(true, environment, args);
  }

  private static Run inProcess(boolean terminal, Map<String, String> environment, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Streams streams = new Streams(out, new PrintWriter(err), terminal, terminal, environment);
    int status = Main.run(streams, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** A command that starts the packaged jar, for integration tests. */
  static ProcessBuilder jar(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> start =
        Stream.of(java, "-XX:TieredStopAtLevel=1", "-jar", System.getProperty("zonelens.jar"));
    return new ProcessBuilder(Stream.concat(start, Stream.of(args)).toList());
  }

  static Run process(ProcessBuilder command) throws IOException, InterruptedException {
    // The JVM announces these on stderr.
    command
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Path err = Files.createTempFile("zonelens", ".err");
    try {
      Process process = command.redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
    } finally {
      Files.delete(err);
    }
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The checks, problems or invariants of every file in a JSON report. */
  List<JsonObject> all(String part) {
    return objects(json(), "files").stream().flatMap(file -> objects(file, part).stream()).toList();
  }

  static List<JsonObject> objects(JsonObject owner, String array) {
    return owner.getAsJsonArray(array).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
