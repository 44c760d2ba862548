package dev.zonelens.harness.support;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The parts of Zonelens's JSON report that measurements count. */
public record JsonCounts(List<File> files) {
  public record File(String path, List<Check> checks, List<Problem> problems) {}

  public record Check(String kind) {}

  public record Problem(int line, String cause, String message) {}

  public static JsonCounts read(Path report) throws IOException {
    try (Reader in = Files.newBufferedReader(report)) {
      return new Gson().fromJson(in, JsonCounts.class);
    }
  }

  public List<Check> checks() {
    return files.stream().flatMap(file -> file.checks().stream()).toList();
  }

  /** The problems with one cause, each as a line of text. */
  public List<String> problems(String cause) {
    return files.stream()
        .flatMap(
            file ->
                file.problems().stream()
                    .filter(problem -> problem.cause().equals(cause))
                    .map(problem -> file.path() + ":" + problem.line() + ": " + problem.message()))
        .toList();
  }
}
