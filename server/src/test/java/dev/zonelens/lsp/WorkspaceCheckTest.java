package dev.zonelens.lsp;

import static dev.zonelens.lsp.Samples.OFF_BY_ONE;
import static dev.zonelens.lsp.Samples.method;
import static dev.zonelens.lsp.Session.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.lsp.workspace.WorkspaceCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceCheckTest {
  private static final Map<String, String> CHECK = Map.of("command", WorkspaceCheck.COMMAND);

  @TempDir private Path folder;

  @Test
  void publishesTheFindingsOfClosedFilesAndFollowsThem() throws IOException {
    Path faulty = Files.writeString(folder.resolve("Sum one.java"), OFF_BY_ONE);
    Files.writeString(folder.resolve("Test.java"), method("a[n] = n / 2;"));
    Files.write(folder.resolve("Binary.java"), new byte[100]);
    String uri = faulty.toUri().toString();
    try (Session session = start()) {
      assertThat(session.result("workspace/executeCommand", CHECK))
          .isEqualTo(json("{files: 3, checks: 3, proved: 1, findings: 1, incomplete: 1}"));
      assertThat(Tab.published(session, uri, any -> true)).hasSize(1);
      assertThat(session.call("window/showMessage").toString()).contains("in full: Binary.java.");
      assertThat(session.unread().toString()).contains("Binary.java").doesNotContain("Test.java");

      session.open(uri, OFF_BY_ONE).close();
      assertThat(Tab.published(session, uri, found -> found.getVersion() == null)).isEmpty();
      assertThat(Tab.published(session, uri, found -> found.getVersion() == null)).hasSize(1);

      Files.delete(faulty);
      session.send(
          "workspace/didChangeWatchedFiles", Map.of("changes", List.of(Map.of("uri", uri))));
      assertThat(Tab.published(session, uri, found -> found.getVersion() == null)).isEmpty();
    }
  }

  @Test
  void aClosedFileFollowsAConstantOfAnother() throws IOException {
    Path user = Files.writeString(folder.resolve("M.java"), "class M { int x = 10 / K.N; }");
    Path constants = Files.writeString(folder.resolve("K.java"), "interface K { int N = 0; }");
    try (Session session = start()) {
      session.result("workspace/executeCommand", CHECK);
      assertThat(Tab.published(session, user.toUri().toString(), any -> true)).hasSize(1);

      Files.writeString(constants, "interface K { int N = 50; }");
      session.send(
          "workspace/didChangeWatchedFiles",
          Map.of("changes", List.of(Map.of("uri", constants.toUri().toString()))));
      assertThat(Tab.published(session, user.toUri().toString(), any -> true)).isEmpty();
    }
  }

  @Test
  void aFileOpenedUnderAnotherSpellingLosesItsOldFindings() throws IOException {
    String uri = Files.writeString(folder.resolve("c++.java"), OFF_BY_ONE).toUri().toString();
    try (Session session = start()) {
      session.result("workspace/executeCommand", CHECK);
      assertThat(Tab.published(session, uri, any -> true)).hasSize(1);

      assertThat(session.open(uri.replace("+", "%2B"), OFF_BY_ONE).findings()).hasSize(1);
      assertThat(Tab.published(session, uri, any -> true)).isEmpty();
    }
  }

  @Test
  void showsProgressAndCanBeCancelled() throws IOException {
    int files = 1000;
    for (int i = 0; i < files; i++) {
      Files.writeString(folder.resolve("Sum" + i + ".java"), OFF_BY_ONE);
    }
    try (Session session = start()) {
      int check;
      // The session does not read while locked, and so many diagnostics overfill the pipe: the
      // check cannot end before the cancellation is sent.
      synchronized (session) {
        check = session.ask("workspace/executeCommand", CHECK);
        session.send(
            "window/workDoneProgress/cancel", Map.of("token", WorkspaceCheck.COMMAND + "/1"));
      }
      session.reply(session.call("window/workDoneProgress/create"), "null");
      assertThat(session.response(check).getAsJsonObject("result").get("files").getAsInt())
          .isLessThan(files);
      assertThat(session.call("window/showMessage").toString()).contains("cancelled", "incomplete");
      assertThat(session.call("$/progress").toString())
          .contains("\"begin\"", "\"cancellable\":true");
      session.take(m -> Session.isCall(m, "$/progress") && m.toString().contains("\"end\""));
    }
  }

  @Test
  void theSettingDecidesWhetherItIsCheckedUnasked() throws IOException {
    Files.writeString(folder.resolve("Sum.java"), OFF_BY_ONE);
    try (Session session = Session.start(folder, "")) {
      session.awaitProblems(folder, "Sum.java:5 array-index");
      session.configure("backgroundCheck: false");
      session.awaitProblems(folder);
    }
    try (Session restarted = Session.start(folder, "backgroundCheck: false, resumeCheck: true")) {
      restarted.awaitProblems(folder, "Sum.java:5 array-index");
    }
  }

  private Session start() {
    return Session.start(
        "capabilities: "
            + Session.FULL_CLIENT
            + ", rootUri: '"
            + folder.toUri()
            + "', initializationOptions: {backgroundCheck: false}");
  }
}
