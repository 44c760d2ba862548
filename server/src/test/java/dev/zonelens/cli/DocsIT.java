package dev.zonelens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual's examples. Each {@code java} block is saved under its class's name, and each
 * command in a {@code console} block must print what the page shows, apart from the wording of
 * messages. {@code mvn verify -Ddocs.refresh} writes the present output into the pages.
 */
class DocsIT {
  private static final Path DOCS = Run.PROJECT.resolve("docs");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(java|console)\n(.*?)^```$");
  private static final Pattern CLASS = Pattern.compile("class (\\w+)");
  private static final String PROMPT = "$ zonelens ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"command-line.md", "build-gate.md", "diagnostics.md"})
  void examplesPrintWhatThePageShows(String name) throws Exception {
    Path page = DOCS.resolve(name);
    String refreshed = withPresentOutput(Files.readString(page));
    if (Boolean.getBoolean("docs.refresh")) {
      Files.writeString(page, refreshed);
    }
    assertThat(refreshed).contains(PROMPT);
    assertThat(withoutWording(Files.readString(page))).isEqualTo(withoutWording(refreshed));
  }

  @Test
  void everyOptionIsDocumented() throws IOException {
    List<String> options =
        Pattern.compile("--[a-z][a-z-]+")
            .matcher(Run.zonelens("check", "--help").out())
            .results()
            .map(option -> "`" + option.group())
            .toList();
    assertThat(Files.readString(DOCS.resolve("command-line.md"))).contains(options);
  }

  private String withPresentOutput(String page) throws IOException, InterruptedException {
    StringBuilder result = new StringBuilder();
    Matcher block = BLOCK.matcher(page);
    while (block.find()) {
      String body = block.group(2);
      if (block.group(1).equals("java")) {
        String type = CLASS.matcher(body).results().findFirst().orElseThrow().group(1);
        Sources.write(folder, type + ".java", body);
      } else {
        block.appendReplacement(
            result, Matcher.quoteReplacement("```console\n" + session(body) + "```"));
      }
    }
    return block.appendTail(result).toString();
  }

  private String session(String shown) throws IOException, InterruptedException {
    StringBuilder session = new StringBuilder();
    for (String command : shown.lines().filter(line -> line.startsWith(PROMPT)).toList()) {
      String[] args = command.substring(PROMPT.length()).split(" ");
      Run run = Run.process(Run.jar(args).directory(folder.toFile()).redirectErrorStream(true));
      session.append(command).append('\n').append(run.out().replace("\r\n", "\n"));
    }
    return session.toString();
  }

  private static String withoutWording(String page) {
    return page.replaceAll("(?m)^ +(\\S+: note:|Fails for|Safe if,) .*\n", "")
        .replaceAll("(?m)^(\\S+\\.java[:\\d]*: \\w+:) .*?( \\[[a-z, -]+])?$", "$1$2")
        .replaceAll("\"message\": .*", "");
  }
}
