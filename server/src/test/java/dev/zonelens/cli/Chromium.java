package dev.zonelens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.zonelens.cli.format.html.Html;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless browser, asked one question about one page. */
record Chromium(Path executable) {
  private static final Pattern ANSWER = Pattern.compile("<title>answer:(.*?)</title>");

  // A report forbids scripts of its own, so the question is put from a page around it.
  private static final String FRAME =
      """
      <!DOCTYPE html><meta charset="utf-8"><title></title>
      <script>
        const ask = page => { %s };
        const answer = frame =>
            document.title = 'answer:' + encodeURIComponent(JSON.stringify(ask(frame.contentDocument)));
      </script>
      <iframe width="1000" height="800" onload="answer(this)" srcdoc="%s"></iframe>
      """;

  static Optional<Chromium> find() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Chromium::new);
  }

  /** The object that a script returns, given the loaded document as {@code page}. */
  JsonObject evaluate(String html, String script, Path scratch)
      throws IOException, InterruptedException {
    Path frame =
        Files.writeString(
            scratch.resolve("frame.html"), FRAME.formatted(script, Html.escape(html)));
    ProcessBuilder command =
        new ProcessBuilder(
            executable.toString(),
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--user-data-dir=" + scratch.resolve("profile"),
            "--dump-dom",
            frame.toUri().toString());
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox refuses to start as root.
      command.command().add(1, "--no-sandbox");
    }
    Run run = Run.process(command);
    Matcher answer = ANSWER.matcher(run.out());
    if (!answer.find()) {
      throw new AssertionError("Chromium gave no answer: " + run.err());
    }
    return JsonParser.parseString(URLDecoder.decode(answer.group(1), UTF_8)).getAsJsonObject();
  }
}
